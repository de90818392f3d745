clause: 19.2.4
title: Modification factor for lightweight concrete
kind: definition
summary: Lightweight concrete is weaker in tension. The factor follows its class of aggregate, or its density where no class is given.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-19.md (inch-pound only)"
formerly: [8.6.1]
constants:
  # The SI coefficient is converted from the inch-pound one.
  k_density: {SI: 0.000468 kg/m3^-1, US: 0.0075 pcf^-1}
  wc_normal: {SI: 2160 kg/m3, US: 135 pcf, meaning: Greatest density of lightweight concrete}
for: beam
defines:
  lightweight: {value: weight != 'normal' or wc <= wc_normal, meaning: The concrete is lightweight}
  lam:
    symbol: λ
    meaning: Lightweight concrete factor
    cases:
      - if: weight in ('all_lightweight', 'fine_blend')
        then: 0.75
      - if: weight in ('sand_lightweight', 'coarse_blend')
        then: 0.85
      - else: min(max(k_density * wc, 0.75), 1.0)
examples:
  - {name: at the density limit, given: {weight: normal, wc: 2160}, expect: {lightweight: true, lam: 1}}
  - {name: just denser, given: {weight: normal, wc: 2164.3}, expect: {lightweight: false, lam: 1}}
  - {name: in proportion to density, given: {weight: normal, wc: 1900}, expect: {lightweight: true, lam: 0.8892}}
  - {name: at the density limit, units: US, given: {weight: normal, wc: 135}, expect: {lightweight: true, lam: 1}}
  - {name: just denser, units: US, given: {weight: normal, wc: 135.27}, expect: {lightweight: false, lam: 1}}
  - {name: in proportion to density, units: US, given: {weight: normal, wc: 120}, expect: {lightweight: true, lam: 0.9}}
  - {name: very light, given: {weight: normal, wc: 1500}, expect: {lam: 0.75}}
  - {name: by class, given: {weight: all_lightweight, wc: 2400}, expect: {lightweight: true, lam: 0.75}}
  - {name: by class, given: {weight: fine_blend, wc: 2400}, expect: {lightweight: true, lam: 0.75}}
  - {name: by class, given: {weight: sand_lightweight, wc: 2400}, expect: {lightweight: true, lam: 0.85}}
  - {name: by class, given: {weight: coarse_blend, wc: 2400}, expect: {lightweight: true, lam: 0.85}}
