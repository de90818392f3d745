clause: 25.4.2.1
title: Development length in tension
kind: definition
summary: A straight bar needs the lesser of the simplified and general lengths, above a floor.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.2.1]
constants:
  least_ld: {SI: 300 mm, US: 12 in}
parts:
  - for: beam
    defines:
      ld_floor: {value: least_ld, symbol: "ℓd,min", meaning: Minimum development length}
  - for: anchorage
    defines:
      ld_calculated: {value: "bundle_factor * min(ld_simplified, ld_general)", symbol: ℓd, meaning: Calculated development length}
      ld: {value: "max(ld_calculated, bundle_factor * ld_floor)", symbol: ℓd, meaning: Development length of a straight bar}
examples:
  - {name: the floor, given: {bundle: 1, ld_simplified: 280, ld_general: 250}, expect: {ld: 300}}
  - {name: the floor, units: US, given: {bundle: 1, ld_simplified: 11, ld_general: 10}, expect: {ld: 12}}
  - {name: the general length is the lesser, given: {bundle: 1, ld_simplified: 1200, ld_general: 900}, expect: {ld: 900}}
  - {name: the simplified length is, given: {bundle: 1, ld_simplified: 800, ld_general: 900}, expect: {ld: 800}}
  - {name: a bundle of three, given: {bundle: 3, ld_simplified: 800, ld_general: 900}, expect: {ld: 960}}
