clause: 21.2.4.1
title: Lower φ for shear in special moment frames
kind: requirement
summary: If the nominal shear strength is less than the shear that goes with the nominal moment strengths, φ for shear is 0.60.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-footing-aci318m19/kb/chapter-21.md
formerly: [9.3.4]
constants:
  phi_low: {value: 0.60, symbol: φ, meaning: Strength reduction factor for a member that would fail in shear first}
for: segment
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
  - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
let:
  Vn: {value: phi_Vn_seismic / phi_shear, meaning: Nominal shear strength}
  Vn_required: {value: "min(V_yield, Vu / phi_low)", symbol: "Vn,req", meaning: Nominal strength that either route needs}
require:
  any_of:
    flexure_first: V_yield <= Vn
    lower_phi: Vu <= phi_low * Vn
demand: Vn_required
capacity: Vn
at: x_seismic
under: seismic_combination
follows: 18.6.5.1
says: >-
  At x = {x_seismic}, Vn = {Vn}. It must reach the shear at the nominal moments, {V_yield}, or else carry Vu = {Vu} with
  φ = {phi_low}.
examples:
  - name: the beam yields in flexure first
    given: &si {beam.frame: special, span.in_ductile_frame: true, phi_Vn_seismic: 300, V_yield: 400, Vu: 290}
    expect: {status: pass, options: {flexure_first: pass, lower_phi: fail}, demand: 400, capacity: 400}
  - {name: it would fail in shear first, given: {<<: *si, V_yield: 401}, expect: fail}
  - {name: but carries Vu with the lower factor, given: {<<: *si, V_yield: 500, Vu: 240}, expect: {status: pass, demand: 400}}
  - {name: or just does not, given: {<<: *si, V_yield: 500, Vu: 240.5}, expect: fail}
  - {name: in kips, units: US, given: {<<: *si, phi_Vn_seismic: 75, V_yield: 101, Vu: 60}, expect: pass}
  - {name: another kind of frame, given: {<<: *si, beam.frame: intermediate}, expect: not_applicable}
  - {name: a cantilever, given: {<<: *si, span.in_ductile_frame: false}, expect: not_applicable}
