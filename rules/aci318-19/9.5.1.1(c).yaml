clause: 9.5.1.1(c)
title: Torsional strength
kind: requirement
summary: Where torsion is above the threshold, the design torsional strength must reach the factored torque.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.3.5]
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: twisted, else: the torque is below the threshold}
require: Tu <= phi_Tn
at: x_torque
under: torque_combination
strength: torsion
says: >-
  From x = {x0} to {x1}, Tu = {Tu}. What shear and bending leave of {the_stirrups} and of the anchored longitudinal bars gives
  φTn = {phi_Tn}.
examples:
  - {name: just strong enough, given: &si {beam.has_torsion: true, twisted: true, Tu: 30, phi_Tn: 30}, expect: pass}
  - {name: too weak, given: {<<: *si, Tu: 30.1}, expect: fail}
  - {name: below the threshold, given: {<<: *si, twisted: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
