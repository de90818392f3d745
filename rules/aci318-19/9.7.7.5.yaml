clause: 9.7.7.5
title: Location of splices in integrity reinforcement
kind: requirement
summary: Bottom bars that integrity relies on are spliced at or near a support, and top bars at or near midspan.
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
      laps_well_placed: all(p.well_placed for p in splices)
    defines:
      well_placed:
        value: laps_well_placed and all(c.well_placed for c in couplers)
        meaning: All their splices lie where they may
  - for: span
    where: needs_continuous_bars
    require: all(t.well_placed for t in continuous if t.relied_on)
    says: The continuous bars that {the_span} relies on must be spliced near a support if they are bottom bars, and near midspan if top.
examples:
  - name: only spare bars are wrongly spliced
    for: span
    given: &si {relies_on_strands: true, bottom_short: true, top_short: false, strands: [{face: bottom,
      well_placed: true}, {face: top, well_placed: false}]}
    expect: pass
  - {name: needed top bars are, for: span, given: {<<: *si, top_short: true}, expect: fail}
  - name: needed bottom bars are
    for: span
    given: {<<: *si, strands: [{face: bottom, well_placed: false}]}
    expect: fail
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, relies_on_strands: false}, expect: not_applicable}
  - name: a bottom lap at the quarter point
    for: lap
    given: &si2 {span.x: 3200, span.ln: 6000, face: bottom, x: 1700}
    expect: {well_placed: true}
  - {name: just inside it, for: lap, given: {<<: *si2, x: 1702}, expect: {well_placed: false}}
  - {name: a top lap at the quarter point, for: lap, given: {<<: *si2, face: top, x: 4700}, expect: {well_placed: true}}
  - {name: just outside it, for: lap, given: {<<: *si2, face: top, x: 4702}, expect: {well_placed: false}}
  - name: one splice is wrongly placed
    for: strand
    given: {splices: [{well_placed: true}, {well_placed: false}]}
    expect: {well_placed: false}
