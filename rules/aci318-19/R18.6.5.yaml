clause: R18.6.5
title: Gravity load factors for capacity shear
kind: definition
summary: The vertical part of the earthquake adds to the heavy combination's dead load, and is taken off the light one's.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
constants:
  dead_in_e: {as_in: 5.3.1}
  dead_in_g: {as_in: 5.3.1}
  vertical_share: 0.2
for: beam
defines:
  on_dead: {value: dead_in_e + vertical_share * sds, symbol: γD, meaning: Factor on dead load in the heavy combination}
  on_dead_light:
    value: dead_in_g - vertical_share * sds
    symbol: γD,light
    meaning: Factor on dead load in the light combination
  on_E: {value: 1.0, symbol: γE, meaning: Factor on a vertical load of case E}
examples:
  - {name: with vertical earthquake load, given: {sds: 1.5}, expect: {on_dead: 1.5, on_dead_light: 0.6, on_E: 1}}
