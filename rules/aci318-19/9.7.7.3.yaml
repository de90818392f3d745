clause: 9.7.7.3
title: Integrity reinforcement through the column
kind: requirement
summary: >-
  The continuous bars that 9.7.7.1 or 9.7.7.2 relies on must pass inside the longitudinal bars of each column.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.2]
for: span
where: needs_continuous_bars
# relied_on: without these bars, too little steel would be continuous (readings/integrity-bars.yaml).
require: all(bars.in_core for bars in continuous if bars.relied_on)
says: The continuous bars that {the_span} relies on must pass inside the longitudinal bars of each column.
examples:
  - name: only spare bars are outside the core
    for: span
    given: &si {needs_continuous_bars: true, continuous: [{relied_on: true, in_core: true}, {relied_on: false, in_core: false}]}
    expect: pass
  - {name: needed bars are, for: span, given: {<<: *si, continuous: [{relied_on: true, in_core: false}]}, expect: fail}
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, needs_continuous_bars: false}, expect: not_applicable}
