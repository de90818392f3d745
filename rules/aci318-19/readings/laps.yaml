clause: laps
title: Which overlaps are lap splices
kind: definition
summary: >-
  An overlap is a lap splice if one group of bars hands its force to the other there, whether or not it is declared. A
  declared overlap that is too short is no splice if each group would end soundly without the other, as stirrup carriers do.
  In a frame it is a splice all the same if the face would otherwise lack its two continuous bars. Lapped bars count once.
constants:
  diameters: {as_in: 9.7.3.3}
  continuous_bars: {value: 2, meaning: Continuous bars that chapter 18 asks of each face}
parts:
  # Which bars count at each section.
  - for: beam
    where: loads_given
    defines:
      steel_under_forces:
        value: count_laps_once(layout, (end.cutoff.found for end in ends if end.staggered), forces, lap_clearance)
        meaning: The bars, with the laps that the forces show
  - for: beam
    defines:
      steel:
        value: steel_under_forces if loads_given else bars_as_drawn(layout, lap_clearance)
        meaning: The bars, with lapped bars counted once
      laps: {value: laps_of(steel), meaning: The overlaps that may be lap splices}
  # Whether a bar ends in a splice, or at a cutoff of its own.
  - for: bar_end
    where: declared_lap and not coupled
    defines:
      own_laps: {value: "laps_at_end(steel, search)", meaning: The laps that the bar ends in}
  - for: bar_end
    defines:
      run_to_stand_alone:
        value: max(d, diameters * db)
        symbol: ℓext
        meaning: Extension past the cutoff that lets a bar end without a lap
      # staggered: another group begins beside this bar and runs on past its end.
      run_unaided:
        meaning: Extension past the cutoff without the groups that begin beside the bar
        cases:
          - if: staggered and cutoff.needed
            then: (x - cutoff.x_unaided) * outward + run_bent
          - else: inf
      stands_unaided:
        value: not staggered or anchored or run_unaided >= run_to_stand_alone
        meaning: The end is sound without the groups that begin beside it
      in_declared_splice:
        value: declared_lap and (coupled or any(lap.relied_on for lap in own_laps))
        meaning: A declared lap, coupler or weld carries the bar's force on
      # hands_over: the bar ceases to be needed only because that other group begins.
      lapped:
        value: in_declared_splice or (staggered and cutoff.hands_over and not stands_unaided)
        meaning: A splice continues the bar, declared or not
      ends_in_lap:
        value: lapped and (cutoff.hands_over or not cutoff.needed)
        meaning: The splice takes all of the bar's force, so the bar has no cutoff
  # Whether an overlap is a splice.
  - for: lap
    let:
      for_moment: {value: any(end.lapped for end in ends), meaning: One group hands its force to the other}
      for_continuity:
        value: seismic_detailing and not span.cantilever and continuity_needs_it
        meaning: A frame's continuous bars rely on the overlap
    defines:
      past_cutoffs:
        value: all(end.cutoff.past_cutoff_unlapped >= end.run_to_stand_alone for end in ends)
        meaning: Each group would run far enough past its cutoff without the other
      past_peaks:
        value: all(end.cutoff.past_peak_unlapped >= l_class_a for end in ends)
        meaning: Each group would be developed without the other
      relied_on:
        value: length >= l_lap or not (past_cutoffs and past_peaks)
        meaning: The overlap is a full lap, or one of the groups needs it to be
      is_splice:
        value: for_moment or for_continuity
        meaning: The overlap is a lap splice
  - for: lap
    where: seismic_detailing and not span.cantilever
    let:
      n_sound:
        value: sum(bars.n for bars in span.through_bars if bars.face == face and bars.class_b_laps)
        symbol: n
        meaning: Bars on that face that run through whole or with full laps
    defines:
      continuity_needs_it: {value: n_sound < continuous_bars, meaning: The face lacks its continuous bars without this overlap}
examples:
  - name: sound without the bars that begin beside it
    given: &end {staggered: true, anchored: false, declared_lap: false, cutoff.needed: true, cutoff.hands_over: true,
      cutoff.x_unaided: 5040, x: 5540, outward: 1, run_bent: 40, d: 540, db: 25}
    expect: {run_to_stand_alone: 540, stands_unaided: true, lapped: false, ends_in_lap: false, own_laps: unknown}
  - {name: handed over to them, given: &over {<<: *end, cutoff.x_unaided: 5041}, expect: {lapped: true, ends_in_lap: true}}
  - {name: twelve diameters, given: {<<: *end, d: 350, db: 32}, expect: {run_to_stand_alone: 384}}
  - {name: developed in a support, given: {<<: *over, anchored: true}, expect: {stands_unaided: true}}
  - {name: relieved by a fall in moment, given: {<<: *over, cutoff.hands_over: false}, expect: {lapped: false}}
  - {name: never needed, given: {<<: *over, cutoff.needed: false}, expect: {stands_unaided: true}}
  - {name: no group begins beside it, given: {<<: *over, staggered: false}, expect: {run_unaided: inf, stands_unaided: true, lapped: false}}
  - name: a declared lap past a cutoff
    given: &declared {staggered: false, declared_lap: true, coupled: false, own_laps: [{relied_on: true}],
      cutoff.needed: true, cutoff.hands_over: false}
    expect: {lapped: true, ends_in_lap: false}
  - {name: a lap that takes all the force, given: {<<: *declared, cutoff.needed: false}, expect: {ends_in_lap: true}}
  - {name: a declared overlap that nothing needs, given: {<<: *declared, own_laps: [{relied_on: false}]}, expect: {lapped: false}}
  - {name: a coupler, given: {declared_lap: true, coupled: true}, expect: {lapped: true, own_laps: unknown}}
  - {name: no laps without the bars, given: {declared_lap: true, coupled: false}, expect: {own_laps: unknown}}
  - name: stirrup carriers
    for: lap
    given: &lap {beam.seismic_detailing: false, length: 300, l_lap: 900, l_class_a: 700,
      ends: [{cutoff.past_cutoff_unlapped: 540, run_to_stand_alone: 540, cutoff.past_peak_unlapped: 700, lapped: false}]}
    expect: {relied_on: false, is_splice: false}
  - name: a frame needs the overlap for its second continuous bar
    for: lap
    given: &frame {<<: *lap, beam.seismic_detailing: true, span.cantilever: false, face: top, span.through_bars: [
      {face: top, n: 1, class_b_laps: true}, {face: top, n: 2, class_b_laps: false}, {face: bottom, n: 2, class_b_laps: true}]}
    expect: {is_splice: true}
  - name: two other bars are continuous
    for: lap
    given: {<<: *frame, face: bottom}
    expect: {is_splice: false}
  - name: nor does a beam outside chapter 18
    for: lap
    given: {<<: *frame, beam.seismic_detailing: false}
    expect: {is_splice: false, continuity_needs_it: unknown}
  - name: a cantilever needs none
    for: lap
    given: {<<: *frame, span.cantilever: true}
    expect: {is_splice: false, continuity_needs_it: unknown}
  - {name: lapped in full all the same, for: lap, given: {<<: *lap, length: 900}, expect: {relied_on: true}}
  - {name: not developed alone, for: lap, given: {<<: *lap, l_class_a: 701}, expect: {relied_on: true}}
  - name: too near its cutoff alone
    for: lap
    given: {<<: *lap, ends: [{cutoff.past_cutoff_unlapped: 539, run_to_stand_alone: 540, lapped: true}]}
    expect: {relied_on: true, is_splice: true}
  - name: laps cannot be counted without the cutoffs of staggered bars
    for: beam
    given: {loads_given: true, ends: [{staggered: true}, {staggered: false}]}
    expect: {steel: unknown}
  - {name: nor without the bars, for: beam, given: {loads_given: false}, expect: {steel: unknown, steel_under_forces: unknown}}
