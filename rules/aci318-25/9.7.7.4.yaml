amends: 9.7.7.4
summary: Bars that integrity relies on develop a quarter more than their yield strength at the face of an end support.
confirmed: text
parts:
  - for: continuous_bars
    defines:
      anchored: all(b.developed_beyond_yield for b in anchorages)
  - for: span
    says: The continuous bars that {the_span} relies on must develop 1.25 fy at the face of an end support.
examples:
  - name: only spare bars are short
    for: span
    given: &si {relies_on_strands: true, bottom_short: true, top_short: false, strands: [{face: bottom, anchored: true},
      {face: top, anchored: false}]}
    expect: pass
  - {name: needed top bars are, for: span, given: {<<: *si, top_short: true}, expect: fail}
  - name: needed bottom bars are
    for: span
    given: {<<: *si, strands: [{face: bottom, anchored: false}]}
    expect: fail
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, relies_on_strands: false}, expect: not_applicable}
  - name: developed at both ends
    for: strand
    given: {anchorages: [{developed_beyond_yield: true}, {developed_beyond_yield: true}]}
    expect: {anchored: true}
  - name: at one only
    for: strand
    given: {anchorages: [{developed_beyond_yield: true}, {developed_beyond_yield: false}]}
    expect: {anchored: false}
