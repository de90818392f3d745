clause: 25.2.1
title: Minimum clear spacing of bars in a layer
kind: requirement
summary: Bars in a layer must leave room for concrete between them, whatever is greatest of a set gap, their diameter and the aggregate.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.1, 3.3.2]
constants:
  least_gap: {SI: 25 mm, US: 1 in}
parts:
  - for: beam
    defines:
      least_clear_spacing: {value: "max(least_gap, 4/3 * d_agg)", symbol: s0, meaning: Clear spacing for any size of bar}
  - for: layer
    applies:
      - {if: n > 1, else: there is only one bar}
    let:
      gap_required: {value: "max(least_clear_spacing, de)", symbol: smin, meaning: Minimum clear spacing}
    require: clear_gap >= gap_required
    says: "{the_bars} are {clear_gap} apart in the clear. They must be at least {gap_required} apart."
examples:
  - {name: the least gap, for: layer, given: &si {beam.d_agg: 12, n: 2, de: 20, clear_gap: 25}, expect: pass}
  - {name: too close, for: layer, given: {<<: *si, clear_gap: 24.95}, expect: fail}
  - {name: a large bar, for: layer, given: {<<: *si, de: 32}, expect: {status: fail, demand: 32}}
  - {name: large aggregate, for: layer, given: {<<: *si, beam.d_agg: 30}, expect: {status: fail, demand: 40}}
  - {name: a single bar, for: layer, given: {<<: *si, n: 1}, expect: not_applicable}
  - name: the least gap
    for: layer
    units: US
    given: &us {beam.d_agg: 0.5, n: 2, de: 0.75, clear_gap: 1}
    expect: pass
  - {name: too close, for: layer, units: US, given: {<<: *us, clear_gap: 0.998}, expect: fail}
