clause: 9.7.7.6
title: Type of splices in integrity reinforcement
kind: requirement
summary: >-
  The continuous bars that 9.7.7.1 or 9.7.7.2 relies on must be spliced by Class B tension laps, couplers or welds.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.4]
parts:
  - for: continuous_bars
    defines:
      class_b_laps:
        value: all(lap.is_class_b for lap in splices)
        meaning: All their laps are Class B
        formerly: well_lapped
  - for: span
    where: needs_continuous_bars
    # relied_on: without these bars, too little steel would be continuous (readings/integrity-bars.yaml).
    require: all(bars.class_b_laps for bars in continuous if bars.relied_on)
    says: The continuous bars that {the_span} relies on must be spliced by Class B laps, couplers or welds.
examples:
  - name: only spare bars are lapped short
    for: span
    given: &si {needs_continuous_bars: true, continuous: [{relied_on: true, class_b_laps: true}, {relied_on: false, class_b_laps: false}]}
    expect: pass
  - {name: needed bars are, for: span, given: {<<: *si, continuous: [{relied_on: true, class_b_laps: false}]}, expect: fail}
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, needs_continuous_bars: false}, expect: not_applicable}
  - name: just Class B
    given: {splices: [&lap {length: 1040, l_class_b: 1040, offset: 150, offset_most: 150, db_larger: 20}]}
    expect: {class_b_laps: true}
  - {name: just short, given: {splices: [{<<: *lap, length: 1039}]}, expect: {class_b_laps: false}}
  - {name: too far apart, given: {splices: [{<<: *lap, offset: 151}]}, expect: {class_b_laps: false}}
