clause: bars-in-the-cage
title: Bars that may not lie where the stirrups need them
kind: requirement
summary: >-
  Torsion needs a bar in each corner of the stirrups, and side bars that run straight. So it needs review if the outer bars are given
  a depth that is far from the corners, or if one set of side bars serves spans of different sizes. Any other beam states what is
  assumed. Side bars whose spacing would put them beyond a corner bar are not counted.
constants:
  diameters: {value: 2, meaning: Bar diameters by which a given depth may lie inside the corners}
  sideways: {as_in: straight-bars}
parts:
  - for: layer
    where: outermost and depth_given
    defines:
      off_the_corners: {value: inside_cage > diameters * db, meaning: The bars lie too far in to stand in the stirrups' corners}
  - for: layer
    where: outermost and depth_given and off_the_corners and span.may_twist
    applies:
      - {if: has_torsion and has_depths, else: no bars in torsion are placed by their depth}
    require: False
    unmet: undecided
    says: The given depth puts {the_bars} {inside_cage} inside the stirrups, so their corners hold no bar against torsion.
    review: Give each layer its own bars, with the outer one in the corners.
  - for: layer
    where: outermost and depth_given and off_the_corners
    assumes: a given `depth` is that of the bars' centroid, and some of them lie in the corners of the stirrups (25.7.1.2)
  - for: side_row
    defines:
      cranked: {value: "max(step_in_depth, step_in_width) / 2 > sideways", meaning: The bars cannot run straight from span to span}
  - for: side_row
    where: cranked and serves_both and span.may_twist
    applies:
      - {if: has_torsion and has_side_bars, else: there are no side bars in torsion}
    require: False
    unmet: undecided
    says: One set of side bars serves {the_span} and a span of another size, so it cannot run straight and lie where torsion needs it.
    review: Give each size of span its own side bars.
  - for: side_row
    where: cranked
    assumes: side bars that pass a change of section are cranked or lapped there, and are spread afresh in each span
  - for: side_row
    where: n_within < n
    assumes: side bars that their spacing would put beyond a corner bar are not counted
examples:
  - name: near enough to the corners
    for: layer
    given: &layer {beam.has_torsion: true, beam.has_depths: true, span.may_twist: true,
      outermost: true, depth_given: true, inside_cage: 40, db: 20}
    expect: {status: not_applicable, assumes: false}
  - {name: too far in, for: layer, given: &far {<<: *layer, inside_cage: 40.1}, expect: undecided}
  - {name: with no torsion, for: layer, given: {<<: *far, span.may_twist: false}, expect: {status: not_applicable, assumes: true}}
  - {name: an inner layer, for: layer, given: {<<: *far, outermost: false}, expect: {status: not_applicable, assumes: false}}
  - {name: placed by the cover, for: layer, given: {<<: *far, depth_given: false}, expect: {status: not_applicable, assumes: false}}
  - name: a slight change of section
    for: side_row
    given: &row {beam.has_torsion: true, beam.has_side_bars: true, span.may_twist: true, serves_both: true,
      step_in_depth: 50, step_in_width: 50, n: 2, n_within: 2}
    expect: {status: not_applicable, assumes: false}
  - {name: a deeper span, for: side_row, given: &step {<<: *row, step_in_depth: 50.2}, expect: undecided}
  - {name: a wider one, for: side_row, given: {<<: *row, step_in_width: 50.2}, expect: undecided}
  - {name: skin bars, for: side_row, given: {<<: *step, span.may_twist: false}, expect: {status: not_applicable, assumes: true}}
  - {name: one bar has no room, for: side_row, given: {<<: *row, n: 3}, expect: {assumes: true}}
  - {name: an inner layer has no corners, for: layer, given: {<<: *far, outermost: false}, expect: {off_the_corners: unknown}}
  - {name: and bars at the cover lie in them, for: layer, given: {<<: *far, depth_given: false}, expect: {off_the_corners: unknown}}
  - {name: they only end in the other span, for: side_row, given: {<<: *step, serves_both: false}, expect: {status: not_applicable, assumes: true}}
  - {name: no torque, for: side_row, given: {<<: *step, beam.has_torsion: false}, expect: not_applicable}
  - {name: no side bars, for: side_row, given: {<<: *step, beam.has_side_bars: false}, expect: not_applicable}
  - {name: no torque, for: layer, given: {<<: *far, beam.has_torsion: false}, expect: not_applicable}
  - {name: no depths, for: layer, given: {<<: *far, beam.has_depths: false}, expect: not_applicable}
