clause: 19.2.3.1
title: Modulus of rupture
kind: definition
summary: The tensile stress at which a section cracks in bending follows the root of the concrete's strength.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-19.md (inch-pound)
formerly: [9.5.2.3]
constants:
  k_rupture: {SI: 0.62 MPa^0.5, US: 7.5 psi^0.5}
for: service_section
defines:
  fr: {value: k_rupture * lam * sqrt(fc), meaning: Modulus of rupture}
examples:
  - {name: lightweight, given: {beam.fc: 25, beam.lam: 0.75}, expect: {fr: 2.325}}
  - {name: normalweight, units: US, given: {beam.fc: 3000, beam.lam: 1}, expect: {fr: 410.79}}
