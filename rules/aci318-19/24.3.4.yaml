clause: 24.3.4
title: Reinforcement in a flange in tension
kind: requirement
summary: >-
  Top bars that are not over the web lie within the effective flange width, and within a tenth of the clear span. Where the
  tenth governs, the outer flange needs bars of its own, which belong to the slab and are not checked.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [10.6.6]
constants:
  span_divisor: 10
for: flange_bars
let:
  b_most: {value: "min(span.b_effective, span.ln / span_divisor)", symbol: bmax, meaning: Width that the bars may spread over}
require:
  all_of:
    width: spread <= b_most
    depth: below_top <= span.hf
says: >-
  {the_bars} spread over {spread}, and reach {below_top} below the top. They must lie within {b_most}, and inside the flange,
  which is {span.hf} thick.
examples:
  - name: within a tenth of the span
    given: &si {span.b_effective: 1500, span.ln: 8000, span.hf: 120, spread: 800, below_top: 120}
    expect: pass
  - {name: just wider, given: {<<: *si, spread: 801}, expect: fail}
  - {name: wider than the effective flange, given: {<<: *si, span.b_effective: 799}, expect: {status: fail, capacity: 799}}
  - {name: below the flange, given: {<<: *si, below_top: 121}, expect: fail}
