clause: 24.3.4
title: Reinforcement in a flange in tension
kind: requirement
summary: >-
  Top bars that are not over the web lie within the effective flange width, and within a tenth of the clear span. Where the
  tenth governs, the outer flange needs bars of its own, which belong to the slab and are not checked.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [10.6.6]
parts:
  - for: flange_bars
    let:
      b_most: {value: "min(span.b_effective, span.ln / 10)", symbol: bmax, meaning: Width that the bars may spread over}
    require:
      all_of:
        width: spread <= b_most
        depth: below_top <= span.hf
    says: >-
      {the_bars} spread over {spread}, and reach {below_top} below the top. They must lie within {b_most}, and inside the flange,
      which is {span.hf} thick.
  - for: layer
    where: face == 'top' and maybe_in_tension and span.flange != 'none' and span.ln / 10 < span.b_effective
    assumes: where the flange is in tension, the slab has at least shrinkage and temperature steel along the beam (24.3.4)
examples:
  - name: within a tenth of the span
    given: &si {span.b_effective: 1500, span.ln: 8000, span.hf: 120, spread: 800, below_top: 120}
    expect: pass
  - {name: just wider, given: {<<: *si, spread: 801}, expect: fail}
  - {name: wider than the effective flange, given: {<<: *si, span.b_effective: 799}, expect: {status: fail, capacity: 799}}
  - {name: below the flange, given: {<<: *si, below_top: 121}, expect: fail}
  - name: the outer flange needs its own bars
    for: layer
    given: &top {face: top, maybe_in_tension: true, span.flange: T, span.ln: 8000, span.b_effective: 801}
    expect: {assumes: true}
  - {name: there is no outer flange, for: layer, given: {<<: *top, span.b_effective: 800}, expect: {assumes: false}}
  - {name: nor with a little less, for: layer, given: {<<: *top, span.b_effective: 790}, expect: {assumes: false}}
  - {name: no flange, for: layer, given: {<<: *top, span.flange: none}, expect: {assumes: false}}
  - {name: in compression, for: layer, given: {<<: *top, maybe_in_tension: false}, expect: {assumes: false}}
  - {name: bottom bars, for: layer, given: {<<: *top, face: bottom}, expect: {assumes: false}}
