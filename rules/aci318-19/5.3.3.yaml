clause: 5.3.3
title: Reduced load factor on live load
kind: definition
summary: The factor on companion live load may be halved, on request, outside garages, assembly areas and heavily loaded floors.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-05.md
constants:
  q_heavy: {SI: 4.8 kPa, US: 0.69445 psi, symbol: Lmax, meaning: "Greatest live load for the lower factor, 100 psf"}
for: beam
defines:
  f_live: {value: 0.5 if reduced_live_load and q_live <= q_heavy else 1.0, meaning: Factor on companion live load}
examples:
  - {name: by default, given: {reduced_live_load: false, q_live: 0}, expect: {f_live: 1}}
  - {name: on request, given: {reduced_live_load: true, q_live: 0.0048}, expect: {f_live: 0.5}}
  - {name: a heavier floor, given: {reduced_live_load: true, q_live: 0.00481}, expect: {f_live: 1}}
  - {name: 100 psf, units: US, given: {reduced_live_load: true, q_live: 0.69444}, expect: {f_live: 0.5}}
  - {name: 101 psf, units: US, given: {reduced_live_load: true, q_live: 0.7014}, expect: {f_live: 1}}
