clause: 9.7.5.2
title: Diameter of longitudinal torsion reinforcement
kind: requirement
summary: Torsion bars must be thick enough not to bow out between stirrups.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.6.2]
constants:
  # The No. 10 bar, which the SI edition means by 10 mm, is 9.5 mm thick.
  db_least: {SI: 9.5 mm, US: 0.375 in}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion and zone.present, else: "the torque is below the threshold here and nearby, or there are no stirrups"}
let:
  db_min: {value: "max(0.042 * s, db_least)", symbol: "db,min", meaning: Minimum diameter}
require: db_cage >= db_min
at: x_torque
under: torque_combination
says: From x = {x0} to {x1}, the smallest longitudinal bar is {db_cage} thick. With {the_stirrups}, torsion needs {db_min}.
examples:
  - name: the smallest bar
    given: &si {beam.has_torsion: true, near_torsion: true, zone.present: true, s: 150, db_cage: 9.5}
    expect: {status: pass, demand: 9.5}
  - {name: wide stirrups need thicker bars, given: {<<: *si, s: 300}, expect: {status: fail, demand: 12.6}}
  - {name: no stirrups, given: {<<: *si, zone.present: false}, expect: not_applicable}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - name: the smallest bar
    units: US
    given: {beam.has_torsion: true, near_torsion: true, zone.present: true, s: 6, db_cage: 0.375}
    expect: {status: pass, demand: 0.375}
