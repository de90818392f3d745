clause: loads-not-carried
title: Forces that a beam is taken not to carry
kind: definition
summary: >-
  A point load or torque in a support, or right on its face, goes into that support. An edge beam with no torque, and a frame
  beam whose given forces have no axial force, are taken at their word. Each says so.
parts:
  - for: beam
    where: loaded_in_support
    assumes: a point load or torque that lies in a support, or right on its face, acts on no section of the clear span beside it
  - for: beam
    where: loads_given and not has_torsion and (perimeter or any(span.flange == 'L' for span in spans))
    assumes: no torque acts on this edge beam, since none is given
  - for: beam
    where: forces_given and frame != 'none' and not has_axial_force
    assumes: no axial force acts on this frame beam, since its given forces have none
  - for: beam
    where: has_opposed_loads
    assumes: loads of one case that act in opposite directions on a span act together, and so relieve one another
examples:
  - name: an inner beam
    given: &inner {has_opposed_loads: false, loaded_in_support: false,
      loads_given: true, has_torsion: false, perimeter: false, spans: [{flange: T}],
      forces_given: true, frame: none, has_axial_force: false}
    expect: {assumes: false}
  - {name: a load on a face, given: {<<: *inner, loaded_in_support: true}, expect: {assumes: true}}
  - {name: on the perimeter, given: &edge {<<: *inner, perimeter: true}, expect: {assumes: true}}
  - {name: a slab on one side, given: {<<: *inner, spans: [{flange: L}]}, expect: {assumes: true}}
  - {name: with a torque, given: {<<: *edge, has_torsion: true}, expect: {assumes: false}}
  - {name: with no loads at all, given: {<<: *edge, loads_given: false, forces_given: false}, expect: {assumes: false}}
  - {name: a frame beam, given: &frame {<<: *inner, frame: special}, expect: {assumes: true}}
  - {name: with an axial force, given: {<<: *frame, has_axial_force: true}, expect: {assumes: false}}
  - {name: live loads both ways, given: {<<: *inner, has_opposed_loads: true}, expect: {assumes: true}}
