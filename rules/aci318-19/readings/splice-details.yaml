clause: splice-details
title: What a splice needs besides its length
kind: requirement
summary: >-
  A lap serves as Class B only if its bars are near enough to each other and small enough. A coupler cannot join bars at different
  levels. Bundles are checked on the laps that are listed. Two groups that are each developed past their own face of a support
  need no lap there, however far apart they lie.
constants:
  db_largest: {as_in: 25.5.1.1}
parts:
  - for: lap
    defines:
      is_class_b:
        value: length >= l_class_b and offset <= offset_most and db_larger <= db_largest
        meaning: The overlap serves as a Class B lap
      anchored_apart:
        value: run_left >= left_bars.right_end.l_end and run_right >= right_bars.left_end.l_end
        meaning: Each group is developed past its own face of a support
  - for: lap
    where: of_bundles and not declared and is_splice
    applies:
      - {if: has_bundles, else: no bars are bundled}
    require: False
    unmet: undecided
    says: "{the_bars} are bundled, and their overlap is a lap that the file does not list."
    review: List it under `laps`, so that 25.6.1.7 can be checked.
  - for: lap
    where: of_bundles and not declared
    assumes: overlaps of bundled bars that are not listed under `laps` are made bar by bar, clear of one another (25.6.1.7)
  - for: lap
    where: seismic_detailing and both_from <= both_to
    assumes: lapped bars count once toward the greatest area and ratio of steel in chapter 18, even where both are developed
  - for: lap
    where: frame == 'special' and in_torsion and not (is_splice or sound or span.cantilever)
    assumes: an overlap of main bars that only torsion could rely on is no lap under 18.6.3.3; list it under `laps` to check it as one
  - for: coupler
    where: step > 0
    require: False
    unmet: undecided
    says: Run straight, {the_bars} lie {step} apart in level, so they cannot meet end to end.
    review: Anchor each group in the support, or lap them.
  - for: bar_group
    let:
      both_ends: {value: between_splices and left_end.spliced and right_end.spliced, meaning: A splice carries each end on}
    where: both_ends and right_end.x - left_end.x < 2 * l_end
    assumes: "{the_bars} are a short piece between two splices, and are taken to pass on their whole force"
  - for: termination
    defines:
      spliced: {value: coupled or any(lap.length >= lap.l_lap for lap in laps), meaning: A coupler or a full lap carries the bar on}
  - for: cage_bar
    where: place == 'side' and counts and not counts_alone
    assumes: lapped side bars that torsion relies on lie in contact, or within the distance that 25.5.1.3 allows
examples:
  - name: a Class B lap at every limit
    for: lap
    given: &lap {length: 1000, l_class_b: 1000, offset: 150, offset_most: 150, db_larger: 36, run_left: 600, run_right: 400,
      left_bars.right_end.l_end: 600, right_bars.left_end.l_end: 400, of_bundles: false, beam.frame: none, beam.high_category: false}
    expect: {is_class_b: true, anchored_apart: true, assumes: false}
  - {name: short, for: lap, given: {<<: *lap, length: 999, run_left: 599}, expect: {is_class_b: false, anchored_apart: false}}
  - {name: far apart, for: lap, given: {<<: *lap, offset: 151, run_right: 399}, expect: {is_class_b: false, anchored_apart: false}}
  - {name: too large, for: lap, given: {<<: *lap, db_larger: 36.1}, expect: {is_class_b: false}}
  - name: a bundle's lap that is not listed
    for: lap
    given: &bundle {<<: *lap, beam.has_bundles: true, of_bundles: true, declared: false, is_splice: true}
    expect: undecided
  - {name: a chance overlap, for: lap, given: {<<: *bundle, is_splice: false}, expect: {status: not_applicable, assumes: true}}
  - {name: listed, for: lap, given: {<<: *bundle, declared: true}, expect: {status: not_applicable, assumes: false}}
  - {name: no bundles, for: lap, given: {<<: *bundle, beam.has_bundles: false}, expect: not_applicable}
  - {name: a very long lap, for: lap, given: &long {<<: *lap, beam.frame: special, both_from: 500, both_to: 500, in_torsion: false}, expect: {assumes: true}}
  - {name: a shorter one, for: lap, given: {<<: *long, both_from: 501}, expect: {assumes: false}}
  - {name: in category D, for: lap, given: {<<: *long, beam.frame: none, beam.high_category: true}, expect: {assumes: true}}
  - {name: a coupler between levels, for: coupler, given: {step: 30}, expect: undecided}
  - {name: in line, for: coupler, given: {step: 0}, expect: not_applicable}
  - name: a short piece between splices
    for: bar_group
    given: &piece {between_splices: true, l_end: 500, left_end: {spliced: true, x: 1000}, right_end: {spliced: true, x: 1999}}
    expect: {assumes: true}
  - {name: a longer one, for: bar_group, given: {<<: *piece, right_end: {spliced: true, x: 2000}}, expect: {assumes: false}}
  - {name: with a free right end, for: bar_group, given: {<<: *piece, right_end: {spliced: false}}, expect: {assumes: false}}
  - {name: or left, for: bar_group, given: {<<: *piece, left_end: {spliced: false}}, expect: {assumes: false}}
  - {name: a coupled end, for: termination, given: {coupled: true}, expect: {spliced: true}}
  - {name: a lapped one, for: termination, given: {coupled: false, laps: [{length: 800, l_lap: 800}]}, expect: {spliced: true}}
  - {name: a short lap, for: termination, given: {coupled: false, laps: [{length: 799, l_lap: 800}]}, expect: {spliced: false}}
  - {name: lapped side bars, for: cage_bar, given: &side {place: side, counts: true, counts_alone: false}, expect: {assumes: true}}
  - {name: whole ones, for: cage_bar, given: {<<: *side, counts_alone: true}, expect: {assumes: false}}
  - {name: idle ones, for: cage_bar, given: {<<: *side, counts: false}, expect: {assumes: false}}
  - {name: main bars, for: cage_bar, given: {<<: *side, place: top}, expect: {assumes: false}}
  - {name: single bars, for: lap, given: {<<: *bundle, of_bundles: false}, expect: not_applicable}
  - name: an overlap in torsion by a hinge
    for: lap
    given: &twist {<<: *long, both_from: 501, in_torsion: true, is_splice: false, sound: false, span.cantilever: false}
    expect: {assumes: true}
  - {name: which is checked as a lap, for: lap, given: {<<: *twist, is_splice: true}, expect: {assumes: false}}
  - {name: which would pass as one, for: lap, given: {<<: *twist, sound: true}, expect: {assumes: false}}
  - {name: on an overhang, for: lap, given: {<<: *twist, span.cantilever: true}, expect: {assumes: false}}
  - {name: with nothing beside it, for: bar_group, given: {<<: *piece, between_splices: false}, expect: {assumes: false}}
