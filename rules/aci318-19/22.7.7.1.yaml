clause: 22.7.7.1
title: Cross-sectional limit for shear and torsion
kind: requirement
summary: The stresses from shear and torsion together must not crush the web of a solid section.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md (inch-pound only)
formerly: [11.5.3.1]
constants:
  k_web: {SI: 0.66 MPa^0.5, US: 8 psi^0.5}
for: segment
applies:
  - {if: has_torsion, else: no torque is given}
  - {if: twisted, else: the torque is below the threshold}
let:
  v_shear: {value: V_design / (bw * d), symbol: vV, meaning: Stress from shear}
defines:
  v_torsion: {value: Tu * ph / (1.7 * Aoh ** 2), symbol: vT, meaning: Stress from torsion}
  v_combined: {value: sqrt(v_shear ** 2 + v_torsion ** 2), symbol: vu, meaning: The two together}
  v_limit: {value: phi_shear * (Vc_counted / (bw * d) + k_web * sqrt(fc)), symbol: φvmax, meaning: Stress that the web can take}
require: v_combined <= v_limit
at: x_torque
under: torque_combination
strength: torsion
says: From x = {x0} to {x1}, shear and torsion together stress the web to {v_combined}. It can take {v_limit}.
examples:
  - name: at the limit
    given: &si {beam.has_torsion: true, beam.fc: 25, twisted: true, bw: 350, d: 580, Vc_counted: 170, Aoh: 145600, ph: 1640,
      V_design: 377.955, Tu: 54.5519924104}
    expect: {status: pass, demand: 3.1031, capacity: 3.1031}
  - {name: the web is too small, given: {<<: *si, Tu: 54.661}, expect: fail}
  - {name: below the threshold, given: {<<: *si, twisted: false}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - name: at the limit
    units: US
    given: &us {beam.has_torsion: true, beam.fc: 3600, twisted: true, bw: 16, d: 23.5, Vc_counted: 45, Aoh: 281.25, ph: 70,
      V_design: 101.466, Tu: 57.600483532}
    expect: {status: pass, demand: 449.76, capacity: 449.76}
  - {name: the web is too small, units: US, given: {<<: *us, Tu: 57.716}, expect: fail}
