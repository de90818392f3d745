clause: 9.7.6.3.3
title: Spacing of transverse torsion reinforcement
kind: requirement
summary: Stirrups for torsion are spaced at no more than an eighth of their own perimeter, up to a cap.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.6.1]
constants:
  s_most: {SI: 300 mm, US: 12 in}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion and zone.present, else: "the torque is below the threshold here and nearby, or there are no stirrups"}
let:
  s_torsion: {value: "min(ph / 8, s_most)", symbol: smax, meaning: Maximum spacing of stirrups in torsion}
require: s <= s_torsion
at: x_torque
under: torque_combination
says: From x = {x0} to {x1} the stirrups are {s} apart. Where torsion counts they may be at most {s_torsion} apart.
examples:
  - name: at the cap
    given: &si {beam.has_torsion: true, near_torsion: true, zone.present: true, ph: 3000, s: 300}
    expect: {status: pass, capacity: 300}
  - {name: an eighth of the perimeter, given: {<<: *si, ph: 1640}, expect: {status: fail, capacity: 205}}
  - {name: no stirrups, given: {<<: *si, zone.present: false}, expect: not_applicable}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - name: at the cap
    units: US
    given: {beam.has_torsion: true, near_torsion: true, zone.present: true, ph: 120, s: 12}
    expect: {status: pass, capacity: 12}
