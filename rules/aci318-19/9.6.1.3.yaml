clause: 9.6.1.3
title: Waiver of minimum flexural reinforcement
kind: definition
summary: A third more steel than analysis requires may stand in for the minimum area.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [10.5.3]
constants:
  third_more: 4/3
for: section
defines:
  As_waiver: {value: third_more * As_required, symbol: "As,4/3", meaning: Tension steel that waives the minimum}
examples:
  - {name: a third more, given: {As_required: 300}, expect: {As_waiver: 400}}
