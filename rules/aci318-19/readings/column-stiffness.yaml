clause: column-stiffness
title: Rotational stiffness of a column
kind: definition
summary: >-
  The sub-frame of 6.3.1.2: each storey of a column or wall resists rotation with 4 E I / l, or 3 E I / l if its far end
  is pinned. The beam is analysed with its gross inertia, so the sum is scaled to keep the ratio that 6.6.3.1.1 gives.
constants:
  pi: 3.141592654
parts:
  - for: storey
    defines:
      I_storey:
        symbol: Ic
        meaning: Gross moment of inertia of the column
        cases:
          - if: circular
            then: pi * c1 ** 4 / 64
          - else: c2 * c1 ** 3 / 12
      Ec_storey: {value: Ec * sqrt(fc_storey / fc), symbol: "Ec,col", meaning: Modulus of its concrete}
      K_storey:
        value: (4 if far_end_fixed else 3) * Ec_storey * I_storey / lc
        symbol: Kc
        meaning: Rotational stiffness of one storey
  - for: restraint
    defines:
      K_gross: {value: sum(storey.K_storey for storey in storeys), symbol: ΣKc, meaning: Gross rotational stiffness}
      K_support:
        value: K_gross * I_share / I_share_beam
        symbol: K
        meaning: Stiffness beside the gross beam
  - for: storey
    assumes: >-
      the storey {level} {the_support} is {lc} high with its far end {'fixed' if far_end_fixed else 'pinned'}, so Kc =
      {4 if far_end_fixed else 3} Ec Ic / ℓc = {K_storey} per radian, with Ec = {Ec_storey} and Ic = {I_storey}
  - for: restraint
    assumes: >-
      {the_support} resists rotation with ΣKc × {I_share} / {I_share_beam} (6.6.3.1.1) = {K_support} per radian, beside
      the gross beam
examples:
  - name: a rectangular column
    for: storey
    given: &si {beam.Ec: 25000, beam.fc: 28, fc_storey: 28, circular: false, c1: 500, c2: 300, lc: 3000,
      far_end_fixed: true}
    expect: {I_storey: 3125000000, K_storey: 104167, assumes: true}
  - {name: on a pinned base, for: storey, given: {<<: *si, far_end_fixed: false}, expect: {K_storey: 78125}}
  - {name: a round column, for: storey, given: {<<: *si, circular: true}, expect: {I_storey: 3067961576}}
  - {name: of stronger concrete, for: storey, given: {<<: *si, fc_storey: 63}, expect: {Ec_storey: 37500}}
  - name: a column on both sides
    for: restraint
    given: {wall: false, storeys: [{K_storey: 100000}, {K_storey: 60000}]}
    expect: {K_gross: 160000, K_support: 320000, assumes: true}
  - name: a square column
    for: storey
    units: US
    given: {beam.Ec: 3600000, beam.fc: 4000, fc_storey: 4000, circular: false, c1: 18, c2: 18, lc: 144,
      far_end_fixed: true}
    expect: {I_storey: 8748, K_storey: 72900}
