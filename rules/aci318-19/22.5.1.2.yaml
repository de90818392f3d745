clause: 22.5.1.2
title: Cross-section limit for shear
kind: requirement
summary: Beyond a limit the web crushes, and no stirrups can make up for it.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md and audits/si-constants-check.md"
formerly: [11.4.7.9]
constants:
  k_web: {SI: 0.66 MPa^0.5, US: 8 psi^0.5}
for: segment
let:
  phi_Vn_max: {value: phi_shear * (Vc + Vs_max), symbol: "φVn,max", meaning: Greatest design shear strength of this web}
defines:
  Vs_max: {value: k_web * sqrt(fc) * bw * d, symbol: "Vs,max", meaning: The most that stirrups may carry}
require: Vu <= phi_Vn_max
says: The factored shear is {Vu}. Whatever its stirrups, a web {bw} wide with d = {d} may carry at most {phi_Vn_max}.
examples:
  - name: at the limit
    given: &si {beam.fc: 25, bw: 300, d: 500, Vc: 120, Vu: 461.25}
    expect: {status: pass, Vs_max: 495}
  - {name: the web is too small, given: {<<: *si, Vu: 462.17}, expect: fail}
  - name: at the limit
    units: US
    given: &us {beam.fc: 3600, bw: 12, d: 20, Vc: 28, Vu: 107.4}
    expect: {status: pass, Vs_max: 115.2}
  - {name: the web is too small, units: US, given: {<<: *us, Vu: 107.61}, expect: fail}
