clause: 18.4.2.3
title: Shear strength in intermediate moment frames
kind: requirement
summary: The beam must carry either the shear from yielding at both ends with gravity, or the analysis shear with the earthquake doubled.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.3.3.1]
for: segment
applies:
  - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
  - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
let:
  V_required: {value: "min(V_yield, V_doubled)", symbol: Vu, meaning: The lesser of the two shears}
require:
  any_of:
    a: V_yield <= phi_Vn
    b: V_doubled <= phi_Vn
demand: V_required
capacity: phi_Vn
at: x_seismic
under: seismic_combination
strength: capacity shear
says: >-
  At x = {x_seismic}, yielding at both ends gives a shear of {V_yield}, and the analysis with the earthquake doubled gives
  {V_doubled}. With {the_stirrups}, φVn = {phi_Vn} must reach one of them.
examples:
  - name: the capacity shear is just carried
    given: &si {beam.frame: intermediate, span.in_ductile_frame: true, phi_Vn: 200, V_yield: 200, V_doubled: 201}
    expect: {status: pass, options: {a: pass, b: fail}}
  - {name: the doubled earthquake is, given: {<<: *si, V_yield: 201, V_doubled: 200}, expect: {options: {a: fail, b: pass}}}
  - {name: neither is, given: {<<: *si, V_yield: 200.5}, expect: {status: fail, demand: 200.5}}
  - {name: no sway is given, given: {<<: *si, V_yield: 201, V_doubled: unknown}, expect: undecided}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - {name: a cantilever, given: {<<: *si, span.in_ductile_frame: false}, expect: not_applicable}
