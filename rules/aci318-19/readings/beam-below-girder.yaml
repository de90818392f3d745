clause: beam-below-girder
title: Beam that hangs below its girder
kind: requirement
summary: >-
  A beam's reaction arrives at its soffit. Where that is below the soffit of the girder, no stirrup of the girder reaches
  it, and the bottom bars may end outside the girder. The joint then needs a detail that these rules do not check.
for: girder_joint
let:
  soffit: {value: drop + span.h, symbol: hsoffit, meaning: Depth from the girder's top to the beam's soffit}
require: soffit <= h_girder
unmet: undecided
says: The beam's soffit is {soffit} below the top of the girder at {the_support}, which is {h_girder} deep.
review: Check the girder's depth. If it is right, design the joint by strut and tie, or deepen the girder there.
examples:
  - {name: level soffits, given: &si {span.h: 600, drop: 0, h_girder: 600}, expect: pass}
  - {name: a 600 beam on a 300 girder, given: {<<: *si, h_girder: 300}, expect: undecided}
  - {name: set too low, given: {<<: *si, drop: 10}, expect: {status: undecided, demand: 610}}
  - {name: standing above the girder, units: US, given: {span.h: 24, drop: -6, h_girder: 18}, expect: pass}
