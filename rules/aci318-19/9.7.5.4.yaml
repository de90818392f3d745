clause: 9.7.5.4
title: Development of torsion reinforcement at supports
kind: requirement
summary: The longitudinal steel that torsion needs at a support, beyond what bending needs, must be developed at its face.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.4.3]
for: segment
where: near_torsion and cage.at_support
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: twisted, else: the torque is below the threshold}
let:
  Al_needed: {value: "max(Al_required, Al_min)", symbol: "Aℓ,req", meaning: Longitudinal steel needed for torsion}
require: Al_provided >= Al_needed
follows: 9.5.1.1(c)
at: x_torque
under: torque_combination
says: >-
  Next to the support, bending leaves {Al_provided} of longitudinal steel that is developed at the face. Torsion needs
  {Al_needed}.
examples:
  - name: just enough is developed
    given: &si {beam.has_torsion: true, near_torsion: true, twisted: true, cage.at_support: true, Al_required: 1000,
      Al_min: 800, Al_provided: 1000}
    expect: {status: pass, capacity: 1000}
  - {name: too little, given: {<<: *si, Al_required: 1002}, expect: fail}
  - {name: the minimum governs, given: {<<: *si, Al_min: 1100}, expect: {status: fail, demand: 1100}}
  - {name: in the span, given: {<<: *si, cage.at_support: false}, expect: not_applicable}
  - {name: below the threshold, given: {<<: *si, twisted: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - {name: far from any torsion, given: {<<: *si, near_torsion: false}, expect: not_applicable}
