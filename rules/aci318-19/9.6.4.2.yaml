clause: 9.6.4.2
title: Minimum transverse reinforcement for torsion
kind: requirement
summary: Where torsion counts, the stirrups for shear and torsion together must reach a minimum area.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.5.1, 11.5.5.2]
constants:
  k_root: {SI: 0.062 MPa^0.5, US: 0.75 psi^0.5}
  k_floor: {SI: 0.35 MPa, US: 50 psi}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion, else: the torque is below the threshold here and nearby}
let:
  Avt_min:
    value: max(k_root * sqrt(fc), k_floor) * bw * s / fyt_torsion
    symbol: "(Av + 2At)min"
    meaning: Minimum area of one stirrup's legs
require: Av >= Avt_min
at: x_torque
under: torque_combination
says: From x = {x0} to {x1}, the legs of {the_stirrups} have {Av}. Where torsion counts they need {Avt_min}.
examples:
  - name: the floor
    given: &si {beam.has_torsion: true, beam.fc: 25, beam.fyt_torsion: 420, near_torsion: true, bw: 300, s: 240, Av: 60}
    expect: {status: pass, demand: 60}
  - {name: stronger concrete, given: {<<: *si, beam.fc: 49}, expect: {status: fail, demand: 74.4}}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - name: the floor
    units: US
    given: &us {beam.has_torsion: true, beam.fc: 3600, beam.fyt_torsion: 60000, near_torsion: true, bw: 12, s: 10,
      Av: 0.1}
    expect: {status: pass, demand: 0.1}
  - {name: stronger concrete, units: US, given: {<<: *us, beam.fc: 6400}, expect: {status: fail, demand: 0.12}}
