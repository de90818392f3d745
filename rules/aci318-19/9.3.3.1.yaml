clause: 9.3.3.1
title: Reinforcement strain limit
kind: requirement
summary: The outermost tension bars must be strained well past yield when the concrete crushes.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [10.3.5]
constants:
  past_yield: {as_in: 21.2.2}
parts:
  - for: beam
    defines:
      eps_min: {value: eps_ty + past_yield, symbol: "εt,min", meaning: Minimum net tensile strain}
  - for: section
    applies:
      - {if: As > 0, else: there are no tension bars here}
      - {if: span.light_compression, else: the axial compression is that of a column}
    require: eps_t >= eps_min
    says: When the concrete crushes, {the_bars} are strained to {eps_t}. They must reach {eps_min}.
examples:
  - name: at the least strain
    for: section
    given: &si {As: 2000, span.light_compression: true, eps_t: 0.005, beam.eps_ty: 0.002}
    expect: pass
  - {name: just under it, for: section, given: {<<: *si, eps_t: 0.00499}, expect: fail}
  - {name: no bars, for: section, given: {<<: *si, As: 0}, expect: not_applicable}
  - {name: a column, for: section, given: {<<: *si, span.light_compression: false}, expect: not_applicable}
  - name: stronger bars need more
    for: section
    given: {<<: *si, beam.eps_ty: 0.00275}
    expect: {status: fail, demand: 0.00575}
