clause: 9.7.6.3.1
title: Closed stirrups for torsion
kind: requirement
summary: Only closed stirrups or hoops resist torsion, and they too run on past the last section that needs them.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.4.1]
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion, else: the torque is below the threshold here and nearby}
require: zone.closed
at: x_torque
under: torque_combination
says: >-
  Within {torsion_reach} of the length from x = {x0} to {x1} the torque is {Tu_nearby}, and torsion counts from {phi_Tth}. So
  {the_stirrups} must be closed stirrups or hoops.
examples:
  - {name: closed, given: &si {beam.has_torsion: true, near_torsion: true, zone.closed: true}, expect: pass}
  - {name: not closed, given: {<<: *si, zone.closed: false}, expect: fail}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
