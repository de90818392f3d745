clause: 9.9.2.1
title: Dimensional limit of a deep beam
kind: requirement
summary: A deep beam's web must be large enough for its shear, whatever its reinforcement.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.7.3]
constants:
  k_deep: {SI: 0.83 MPa^0.5, US: 10 psi^0.5}
for: support_face
where: span.deep
let:
  Vu_limit: {value: phi_shear * k_deep * sqrt(fc) * span.bw * d, symbol: "φVn,max", meaning: Greatest shear on the web}
require: Vu <= Vu_limit
strength: shear
says: The shear at the face is {Vu}. The web of a deep beam may carry at most {Vu_limit}.
examples:
  - {name: at the limit, given: &si {beam.fc: 25, span.deep: true, span.bw: 300, d: 900, Vu: 840.375}, expect: pass}
  - {name: the web is too small, given: {<<: *si, Vu: 842.06}, expect: fail}
  - {name: not a deep beam, given: {<<: *si, span.deep: false, Vu: 900}, expect: not_applicable}
  - name: at the limit
    units: US
    given: &us {beam.fc: 3600, span.deep: true, span.bw: 12, d: 36, Vu: 194.4}
    expect: pass
  - {name: the web is too small, units: US, given: {<<: *us, Vu: 194.79}, expect: fail}
