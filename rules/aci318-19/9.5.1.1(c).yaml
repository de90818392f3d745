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
  At x = {x_torque}, Tu = {Tu}. After shear and bending have taken their share, {the_stirrups} and the anchored longitudinal
  bars ({Al_provided}, of which {cage.Al_sides} are side bars) give φTn = {phi_Tn}.
examples:
  - {name: just strong enough, given: &si {beam.has_torsion: true, twisted: true, Tu: 30, phi_Tn: 30}, expect: pass}
  - {name: too weak, given: {<<: *si, Tu: 30.1}, expect: fail}
  - {name: below the threshold, given: {<<: *si, twisted: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
