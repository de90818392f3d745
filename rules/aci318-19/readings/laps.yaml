clause: laps
title: Which overlaps are lap splices
kind: definition
summary: >-
  An overlap is a lap splice if one group hands its force to the other there, whether or not it is declared. A declared
  overlap that is too short is no splice if each group would end soundly without the other, as stirrup carriers do.
  Lapped bars count once.
constants:
  diameters: 12
parts:
  - for: beam
    where: loads_given
    defines:
      steel_under_forces:
        value: count_laps_once(layout, (e.cutoff.found for e in ends if e.staggered), forces, lap_clearance)
        meaning: The bars, with the laps that the forces show
  - for: beam
    defines:
      steel:
        value: steel_under_forces if loads_given else bars_as_drawn(layout, lap_clearance)
        meaning: The bars, with lapped bars counted once
      laps: {value: laps_of(steel), meaning: The overlaps that may be lap splices}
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
      run_unaided:
        value: (x - cutoff.x_unaided) * outward + run_bent if staggered and cutoff.needed else inf
        meaning: Extension past the cutoff without the groups that begin beside the bar
      stands_unaided:
        value: not staggered or anchored or run_unaided >= run_to_stand_alone
        meaning: The end is sound without the groups that begin beside it
      in_declared_splice:
        value: declared_lap and (coupled or any(p.relied_on for p in own_laps))
        meaning: A declared lap, coupler or weld carries the bar's force on
      lapped:
        value: in_declared_splice or (staggered and cutoff.hands_over and not stands_unaided)
        meaning: A splice continues the bar, declared or not
      ends_in_lap:
        value: lapped and (cutoff.hands_over or not cutoff.needed)
        meaning: The splice takes all of the bar's force, so the bar has no cutoff
  - for: lap
    defines:
      past_cutoffs:
        value: all(e.cutoff.past_cutoff_unlapped >= e.run_to_stand_alone for e in ends)
        meaning: Each group would run far enough past its cutoff without the other
      past_peaks:
        value: all(e.cutoff.past_peak_unlapped >= l_class_a for e in ends)
        meaning: Each group would be developed without the other
      relied_on:
        value: length >= l_lap or not (past_cutoffs and past_peaks)
        meaning: The overlap is a full lap, or one of the groups needs it to be
      is_splice: {value: any(e.lapped for e in ends), meaning: The overlap is a lap splice}
