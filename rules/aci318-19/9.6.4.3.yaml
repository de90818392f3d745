clause: 9.6.4.3
title: Minimum longitudinal reinforcement for torsion
kind: requirement
summary: Where torsion counts, a minimum area of longitudinal steel is needed, less as the stirrups carry more.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.5.3]
constants:
  k_root: {SI: 0.42 MPa^0.5, US: 5 psi^0.5}
  k_floor: {SI: 0.175 MPa, US: 25 psi}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion, else: the torque is below the threshold here and nearby}
let:
  At_s_counted: {value: "max(At_s_least, k_floor * bw / fyt_torsion)", symbol: "(At/s)eff", meaning: Stirrup area that lowers the minimum}
defines:
  Al_min:
    value: (k_root * sqrt(fc) * span.Acp - At_s_counted * ph * fyt_torsion) / fy_torsion
    symbol: "Aℓ,min"
    meaning: Minimum longitudinal steel for torsion
require: Al_provided >= Al_min
at: x_torque
under: torque_combination
says: From x = {x0} to {x1}, bending leaves {Al_provided} of anchored longitudinal steel for torsion. The minimum is {Al_min}.
examples:
  - name: just enough
    given: &si {beam.has_torsion: true, beam.fc: 25, beam.fy_torsion: 420, beam.fyt_torsion: 280, near_torsion: true,
      bw: 350, span.Acp: 227500, ph: 1640, At_s_least: 0.4, Al_provided: 700.166666667}
    expect: {status: pass, demand: 700.17}
  - {name: a light torque needs more, given: {<<: *si, At_s_least: 0.04}, expect: {status: fail, demand: 898.33}}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - name: just enough
    units: US
    given: &us {beam.has_torsion: true, beam.fc: 3600, beam.fy_torsion: 60000, beam.fyt_torsion: 40000,
      near_torsion: true, bw: 16, span.Acp: 416, ph: 70, At_s_least: 0.017, Al_provided: 1.28666666667}
    expect: {status: pass, demand: 1.2867}
  - {name: a light torque needs more, units: US, given: {<<: *us, At_s_least: 0.0017}, expect: {status: fail, demand: 1.6133}}
