clause: 9.8.1.5
title: Shear strength of joists
kind: definition
summary: Closely spaced ribs share a local overload, so their concrete may carry a tenth more shear.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [8.13.8]
for: beam
defines:
  joist_factor: {value: 1.1 if joist else 1, symbol: kjoist, meaning: Factor on Vc for joists}
examples:
  - {name: a joist, given: {joist: true}, expect: {joist_factor: 1.1}}
  - {name: a beam, given: {joist: false}, expect: {joist_factor: 1}}
