clause: 22.5.1.1
title: Nominal shear strength
kind: definition
summary: Concrete and stirrups add, with the stirrups counted only up to what the web can take.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
formerly: [11.1.1]
for: segment
defines:
  phi_Vn: {value: "phi_shear * (Vc + min(Vs, Vs_max))", symbol: φVn, meaning: Design shear strength}
examples:
  - name: concrete and stirrups add
    given: &si {beam.phi_shear: 0.75, Vc: 140, Vs_max: 560, Vs: 200}
    expect: {phi_Vn: 255}
  - {name: more stirrups than the web can use, given: {<<: *si, Vs: 800}, expect: {phi_Vn: 525}}
