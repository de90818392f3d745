clause: 9.9.3.1(a)
title: Minimum vertical web reinforcement of a deep beam
kind: requirement
summary: The stirrups of a deep beam or region are at least 0.25% of the web's area in plan.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [11.7.4.1]
constants:
  rho_min: {value: 0.0025, symbol: "ρv,min", meaning: Minimum ratio of vertical web reinforcement}
for: deep_web
let:
  rho_v: {value: Av / (bw * s), symbol: ρv, meaning: Ratio of vertical web reinforcement}
require: rho_v >= rho_min
says: The stirrups of the deep region give a ratio Av/(bw s) of {rho_v}. It must be at least {rho_min}.
examples:
  - {name: just enough, given: &si {Av: 150, bw: 400, s: 150}, expect: pass}
  - {name: too little, given: {<<: *si, s: 150.3}, expect: fail}
  - {name: no stirrups, given: {<<: *si, Av: 0, s: inf}, expect: fail}
  - {name: just enough, units: US, given: &us {Av: 0.22, bw: 11, s: 8}, expect: pass}
  - {name: too little, units: US, given: {<<: *us, s: 8.02}, expect: fail}
