clause: 9.9.4.3
title: Maximum spacing of web reinforcement in a deep beam
kind: requirement
summary: The stirrups and the side bars of a deep beam or region are at most d/5 and 300 mm (12 in) apart.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.7.4.1, 11.7.4.2]
constants:
  s_cap: {SI: 300 mm, US: 12 in, meaning: Greatest spacing at any depth}
for: deep_web
let:
  s_max: {value: "min(d / 5, s_cap)", symbol: smax, meaning: Maximum spacing}
require:
  all_of:
    stirrups: s <= s_max
    side_bars: s2 <= s_max
says: In the deep region the stirrups are {s} apart, and the bars up the side {s2}. Neither may exceed {s_max}.
examples:
  - {name: both at d/5, given: &si {d: 900, s: 180, s2: 180}, expect: pass}
  - {name: the stirrups are wider, given: {<<: *si, s: 180.4}, expect: fail}
  - {name: the side bars are wider, given: {<<: *si, s2: 180.4}, expect: fail}
  - {name: at the cap, given: {d: 2000, s: 300, s2: 300}, expect: pass}
  - {name: over the cap, given: {d: 2000, s: 300.6, s2: 300}, expect: fail}
  - {name: at the cap, units: US, given: {d: 80, s: 12, s2: 12}, expect: pass}
  - {name: over the cap, units: US, given: {d: 80, s: 12, s2: 12.03}, expect: fail}
