clause: 21.2.1
title: Strength reduction factor for shear and torsion
kind: definition
summary: Shear and torsion share one strength reduction factor.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-footing-aci318m19/kb/chapter-21.md"
formerly: [9.3.2.3]
for: beam
defines:
  phi_shear: {value: 0.75, symbol: φ, meaning: Strength reduction factor for shear and torsion}
examples:
  - {name: shear and torsion, given: {}, expect: {phi_shear: 0.75}}
