clause: 25.2.2
title: Minimum clear spacing between layers
kind: requirement
summary: Layers, placed bar over bar, must leave a set gap between them.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.2]
constants:
  least_gap: {SI: 25 mm, US: 1 in, symbol: smin, meaning: Minimum clear spacing}
parts:
  - for: layer
    where: not outermost
    require: gap_to_outer >= least_gap
    says: "{the_bars} are {gap_to_outer} clear of the next layer. They must be at least {least_gap} clear."
  - for: side_row
    where: clear_gap < inf
    require: clear_gap >= least_gap
    says: The side bars are {clear_gap} clear of one another. They must be at least {least_gap} clear.
examples:
  - {name: the least gap, given: {outermost: false, gap_to_outer: 25}, expect: pass}
  - {name: too close, given: {outermost: false, gap_to_outer: 24.95}, expect: fail}
  - {name: the least gap, units: US, given: {outermost: false, gap_to_outer: 1}, expect: pass}
  - {name: too close, units: US, given: {outermost: false, gap_to_outer: 0.998}, expect: fail}
  - {name: the outer layer, given: {outermost: true}, expect: not_applicable}
  - {name: side bars at the least gap, for: side_row, given: {clear_gap: 25}, expect: pass}
  - {name: too close, for: side_row, given: {clear_gap: 24.95}, expect: fail}
  - {name: one on each side, for: side_row, given: {clear_gap: inf}, expect: not_applicable}
