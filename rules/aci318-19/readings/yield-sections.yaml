clause: yield-sections
title: A yield section lies in a span
kind: requirement
summary: >-
  A section that may yield cannot lie inside a support. One that does, off the support's centre, was probably typed in metres or
  feet, and the hoops that it calls for would go unchecked.
for: buried_hinge
where: has_capacity_shear
require: False
unmet: undecided
says: The yield section at x = {x} lies inside a support.
review: Write its position with its unit.
examples:
  - {name: in a frame, given: {beam.has_capacity_shear: true}, expect: undecided}
  - {name: in a beam that does not yield, given: {beam.has_capacity_shear: false}, expect: not_applicable}
