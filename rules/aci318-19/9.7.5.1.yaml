clause: 9.7.5.1
title: Spacing of longitudinal torsion reinforcement
kind: requirement
summary: Torsion bars go round the whole perimeter, closely spaced, with one in each corner.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.6.2]
constants:
  s_most: {SI: 300 mm, US: 12 in, symbol: "sℓ,max", meaning: Maximum spacing round the perimeter}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: near_torsion, else: the torque is below the threshold here and nearby}
require:
  all_of:
    spacing: cage_spacing <= s_most
    corners: corner_bars >= 2
at: x_torque
under: torque_combination
says: >-
  From x = {x0} to {x1}, the anchored bars round the perimeter are up to {cage_spacing} apart, with {corner_bars} on the face that
  has fewer. Torsion needs one in each corner, and at most {s_most} between them.
examples:
  - {name: at the limit, given: &si {beam.has_torsion: true, near_torsion: true, cage_spacing: 300, corner_bars: 2}, expect: pass}
  - {name: too far apart, given: {<<: *si, cage_spacing: 300.6}, expect: fail}
  - {name: an empty corner, given: {<<: *si, corner_bars: 1}, expect: {status: fail, demand: 2}}
  - {name: below the threshold, given: {<<: *si, near_torsion: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - {name: at the limit, units: US, given: {<<: *si, cage_spacing: 12}, expect: pass}
  - {name: too far apart, units: US, given: {<<: *si, cage_spacing: 12.024}, expect: fail}
