clause: cut-length
title: Cut length not given
kind: requirement
summary: >-
  Where the drawing leaves out how far a bar runs, no length is invented. The finding says how far the bar must run to pass
  its theoretical cutoff and to be developed.
parts:
  - for: bar_end
    where: not cut_given
    applies:
      - {if: has_open_cuts, else: every cut length is given}
    let:
      l_end: {value: group.right_end.l_end if outward > 0 else group.left_end.l_end, symbol: ℓd, meaning: Development length}
      behind: {value: span.x0 if outward > 0 else span.x1, symbol: x0, meaning: The face behind the bar's end}
      for_peak: {value: (cutoff.x_peak - behind) * outward + l_end, meaning: Length from that face that develops the bar}
      for_cutoff:
        value: (cutoff.x - behind) * outward + run_to_stand_alone if cutoff.needed else 0
        meaning: Length from that face that passes the theoretical cutoff
      length_needed: {value: "max(for_peak, for_cutoff)", symbol: ℓreq, meaning: Length needed from that face}
      x_needed: {value: behind + outward * length_needed, symbol: x, meaning: Where the bar may end}
    # A bar with no cut length is always left for review. The figures say how long it must be.
    require: False
    unmet: undecided
    demand: length_needed
    capacity: (x_end - behind) * outward
    review: Give the cut length.
    says: >-
      The cut length of {the_bars} is not given. They must run to x = {x_needed}, which is {x_needed - span.x0} from the
      span's left face and {span.x1 - x_needed} from its right; 9.7.3.5 and 9.7.3.8.4 may ask for more.
  - for: beam
    where: has_open_cuts
    assumes: bars whose cut length is not given are counted as if they were long enough
examples:
  - name: the cutoff governs
    for: bar_end
    given: &end {beam.has_open_cuts: true, cut_given: false, outward: 1, span.x0: 250, span.x1: 5750, cutoff.needed: true, cutoff.x: 1000, cutoff.x_peak: 250,
      run_to_stand_alone: 540, group.right_end.l_end: 900, group.left_end.l_end: 300}
    expect: {status: undecided, demand: 1290, x_needed: 1540}
  - name: development governs, toward the left
    for: bar_end
    given: {<<: *end, outward: -1, cutoff.needed: false, cutoff.x_peak: 5750}
    expect: {for_cutoff: 0, demand: 300, x_needed: 5450}
  - {name: the length is given, for: bar_end, given: {<<: *end, cut_given: true}, expect: not_applicable}
  - {name: all lengths are given, for: bar_end, given: {<<: *end, beam.has_open_cuts: false}, expect: not_applicable}
  - {name: counted as long enough, for: beam, given: {has_open_cuts: true}, expect: {assumes: true}}
  - {name: nothing to assume, for: beam, given: {has_open_cuts: false}, expect: {assumes: false}}
