clause: 9.9.3.1(b)
title: Minimum horizontal web reinforcement of a deep beam
kind: requirement
summary: The side bars of a deep beam or region are at least 0.25% of the web's cross section.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [11.7.4.2]
constants:
  rho_min: {value: 0.0025, symbol: "ρh,min", meaning: Minimum ratio of horizontal web reinforcement}
for: deep_web
let:
  rho_h: {value: Avh / (bw * s2), symbol: ρh, meaning: Ratio of horizontal web reinforcement}
require: rho_h >= rho_min
says: The side bars of the deep region give a ratio Avh/(bw s2) of {rho_h}. It must be at least {rho_min}.
examples:
  - {name: just enough, given: &si {Avh: 200, bw: 400, s2: 200}, expect: pass}
  - {name: too little, given: {<<: *si, s2: 200.4}, expect: fail}
  - {name: no side bars, given: {<<: *si, Avh: 0, s2: 900}, expect: fail}
  - {name: just enough, units: US, given: &us {Avh: 0.4, bw: 16, s2: 10}, expect: pass}
  - {name: too little, units: US, given: {<<: *us, s2: 10.02}, expect: fail}
