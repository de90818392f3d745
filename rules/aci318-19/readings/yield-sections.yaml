clause: yield-sections
title: A yield section lies in a span
kind: requirement
summary: >-
  A section that may yield cannot lie inside a support. One that does, off the support's centre, was probably typed in metres or
  feet, and the hoops that it calls for would go unchecked. So would those of one on an overhang.
parts:
  - for: buried_hinge
    where: has_capacity_shear and not on_overhang
    require: False
    unmet: undecided
    says: The yield section at x = {x} lies inside a support.
    review: Write its position with its unit.
  - for: buried_hinge
    where: has_capacity_shear and on_overhang
    require: False
    unmet: undecided
    says: The yield section at x = {x} lies on an overhang, which is no part of the frame and is checked as if it did not yield.
    review: Check the hoops and the splices within twice the depth of that section yourself, or leave it out.
examples:
  - {name: in a frame, given: {beam.has_capacity_shear: true, on_overhang: false}, expect: undecided}
  - {name: on its overhang, given: {beam.has_capacity_shear: true, on_overhang: true}, expect: undecided}
  - {name: in a beam that does not yield, given: {beam.has_capacity_shear: false}, expect: not_applicable}
