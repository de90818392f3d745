clause: 24.2.4.1
title: Time-dependent deflection
kind: definition
summary: >-
  Creep and shrinkage add a multiple of the immediate deflection under sustained load. It grows with time, and compression
  steel lessens it. Between the tabulated times, the one on the safe side serves.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md (the 1.8 at three years is the commentary's curve, as McCormac and Brown's Example 6.1 reads it)
formerly: [9.5.2.5]
constants:
  xi_3_months: 1.0
  xi_6_months: 1.2
  xi_1_year: 1.4
  xi_3_years: 1.8
  xi_5_years: 2.0
for: deflection
defines:
  xi_live:
    symbol: ξL
    meaning: Time factor for the sustained live load
    cases:
      - {if: not sustained_months_given or sustained_months > 36, then: xi_5_years}
      - {if: sustained_months > 12, then: xi_3_years}
      - {if: sustained_months > 6, then: xi_1_year}
      - {if: sustained_months > 3, then: xi_6_months}
      - else: xi_3_months
  xi_before:
    symbol: ξ0
    meaning: Time factor spent before attachment
    cases:
      - {if: not attached_after_months_given or attached_after_months < 3, then: 0}
      - {if: attached_after_months < 6, then: xi_3_months}
      - {if: attached_after_months < 12, then: xi_6_months}
      - {if: attached_after_months < 60, then: xi_1_year}
      - else: xi_5_years
  rho_compression:
    value: sustained.critical.As_compression / (sustained.critical.b * sustained.critical.d)
    symbol: ρ'
    meaning: Ratio of compression steel
  lambda_dead:
    value: (xi_5_years - xi_before) / (1 + 50 * rho_compression)
    symbol: λΔ,D
    meaning: Long-term multiplier on dead load
  lambda_live: {value: xi_live / (1 + 50 * rho_compression), symbol: "λΔ,L", meaning: Long-term multiplier on live load}
examples:
  - name: nothing is given
    given: &si {sustained_months_given: false, attached_after_months_given: false, sustained.critical.As_compression: 1500,
      sustained.critical.b: 300, sustained.critical.d: 500}
    expect: {rho_compression: 0.01, lambda_dead: 1.3333, lambda_live: 1.3333}
  - name: three months
    given: &timed {<<: *si, sustained_months_given: true, attached_after_months_given: true, sustained_months: 3,
      attached_after_months: 3}
    expect: {xi_live: 1.0, xi_before: 1.0, lambda_dead: 0.66667}
  - {name: either side of it, given: {<<: *timed, sustained_months: 3.01, attached_after_months: 2.99}, expect: {xi_live: 1.2, xi_before: 0}}
  - {name: six months, given: {<<: *timed, sustained_months: 6, attached_after_months: 6}, expect: {xi_live: 1.2, xi_before: 1.2}}
  - {name: either side of it, given: {<<: *timed, sustained_months: 6.01, attached_after_months: 5.99}, expect: {xi_live: 1.4, xi_before: 1.0}}
  - {name: a year, given: {<<: *timed, sustained_months: 12, attached_after_months: 12}, expect: {xi_live: 1.4, xi_before: 1.4}}
  - {name: either side of it, given: {<<: *timed, sustained_months: 12.1, attached_after_months: 11.9}, expect: {xi_live: 1.8, xi_before: 1.2}}
  - {name: years, given: {<<: *timed, sustained_months: 36, attached_after_months: 60}, expect: {xi_live: 1.8, xi_before: 2.0}}
  - {name: either side of them, given: {<<: *timed, sustained_months: 36.1, attached_after_months: 59.9}, expect: {xi_live: 2.0, xi_before: 1.4}}
