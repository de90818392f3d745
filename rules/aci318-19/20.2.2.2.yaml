clause: 20.2.2.2
title: Modulus of elasticity of reinforcement
kind: definition
summary: All reinforcing bars share one modulus.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-20.md"
formerly: [8.5.2]
constants:
  modulus: {SI: 200000 MPa, US: 29000000 psi}
for: beam
defines:
  Es: {value: modulus, meaning: Modulus of elasticity of the bars}
examples:
  - {name: all bars, given: {}, expect: {Es: 200000}}
  - {name: all bars, units: US, given: {}, expect: {Es: 29000000}}
