clause: confining-stirrups
title: Stirrups that count toward Ktr
kind: definition
summary: >-
  Ktr takes the lightest stirrups along ℓd, but ℓd depends on Ktr. So we start from the length with no stirrups, shorten it
  once by the lightest stirrups along that, and count the lightest along the shorter length. Each step is on the safe side.
constants:
  k_tr: {as_in: 25.4.2.4}
  confinement_cap: {as_in: 25.4.2.4}
for: anchorage
let:
  Atr_s_trial: {value: "max(least_stirrups(along, ld_bare), 0)", symbol: Atr/s, meaning: The least stirrups along that}
defines:
  ld_bare: {value: "ld_basic / min(cb / de, confinement_cap)", symbol: ℓd0, meaning: The length with no stirrups}
  ld_trial:
    value: ld_basic / min((cb + k_tr * Atr_s_trial / n) / de, confinement_cap)
    symbol: ℓd1
    meaning: The length with those stirrups
  Atr_s: {value: "max(least_stirrups(along, ld_trial), 0)", symbol: Atr/s, meaning: The least stirrups along the length}
examples:
  - {name: close bars, given: &si {ld_basic: 2000, cb: 40, de: 25}, expect: {ld_bare: 1250}}
  - {name: the cap on confinement, given: {<<: *si, cb: 75}, expect: {ld_bare: 800}}
