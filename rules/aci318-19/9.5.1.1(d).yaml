clause: 9.5.1.1(d)
title: Strength in axial tension
kind: requirement
summary: >-
  The bars of each face must carry their share of an axial tension wherever a moment does not relieve them of it. Where a
  moment adds to it, the flexural strength is reduced for it as well.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [9.1.1]
for: tension_face
applies:
  - {if: has_axial_tension, else: no axial tension is given}
let:
  phi_Tn: {value: phi_tension * As_developed * fy_design, symbol: φTn, meaning: Design strength of those bars}
require: T_face <= phi_Tn
strength: tension
says: Of an axial tension of {Nt}, the {face} must carry {T_face}. As far as they are developed there, {the_bars} carry {phi_Tn}.
examples:
  - name: just enough
    given: &si {beam.has_axial_tension: true, beam.fy_design: 420, As_developed: 400, T_face: 151.2}
    expect: {status: pass, capacity: 151.2}
  - {name: too little, given: {<<: *si, T_face: 151.5}, expect: fail}
  - {name: no tension, given: {<<: *si, beam.has_axial_tension: false}, expect: not_applicable}
  - name: just enough
    units: US
    given: &us {beam.has_axial_tension: true, beam.fy_design: 60000, As_developed: 0.62, T_face: 33.48}
    expect: pass
  - {name: too little, units: US, given: {<<: *us, T_face: 33.55}, expect: fail}
