clause: 9.7.7.5
title: Location of splices in integrity reinforcement
kind: requirement
summary: >-
  The continuous bars that 9.7.7.1 or 9.7.7.2 relies on must be spliced at or near a support if they are bottom bars, and at
  or near midspan if they are top bars. readings/splice-zones.yaml says how near.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.4]
parts:
  - for: [lap, coupler]
    defines:
      well_placed:
        value: near_support if face == 'bottom' else near_midspan
        meaning: The splice lies where integrity bars may be spliced
  - for: continuous_bars
    let:
      laps_well_placed: {value: all(lap.well_placed for lap in splices), meaning: All their laps lie where they may}
    defines:
      well_placed:
        value: laps_well_placed and all(coupler.well_placed for coupler in couplers)
        meaning: All their splices lie where they may
  - for: span
    where: needs_continuous_bars
    # relied_on: without these bars, too little steel would be continuous (readings/integrity-bars.yaml).
    require: all(bars.well_placed for bars in continuous if bars.relied_on)
    says: The continuous bars that {the_span} relies on must be spliced near a support if they are bottom bars, and near midspan if top.
examples:
  - name: only spare bars are wrongly spliced
    for: span
    given: &si {needs_continuous_bars: true, continuous: [{relied_on: true, well_placed: true}, {relied_on: false, well_placed: false}]}
    expect: pass
  - {name: needed bars are, for: span, given: {<<: *si, continuous: [{relied_on: true, well_placed: false}]}, expect: fail}
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, needs_continuous_bars: false}, expect: not_applicable}
  - {name: bottom bars near a support, for: lap, given: &near {face: bottom, near_support: true, near_midspan: false}, expect: {well_placed: true}}
  - {name: top bars there, for: coupler, given: {<<: *near, face: top}, expect: {well_placed: false}}
  - name: every splice is well placed
    for: continuous_bars
    given: &bars {splices: [{well_placed: true}], couplers: [{well_placed: true}]}
    expect: {well_placed: true}
  - {name: a lap is not, for: continuous_bars, given: {<<: *bars, splices: [{well_placed: false}]}, expect: {well_placed: false}}
  - {name: a coupler is not, for: continuous_bars, given: {<<: *bars, couplers: [{well_placed: false}]}, expect: {well_placed: false}}
