amends: 19.2.4
summary: The factor follows splitting tests if there are any, or else the class of aggregate. Density alone earns the lowest value.
confirmed: secondary
source: >-
  Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C19_Concrete/Concrete.cs (inch-pound only; not the
  blends, the cap of 1 or the limit on density)
constants:
  k_split: {SI: 0.56 MPa^0.5, US: 6.7 psi^0.5}
defines:
  lam:
    cases:
      - if: not lightweight
        then: 1.0
      - if: fct_given
        then: min(fct / (k_split * sqrt(fcm)), 1.0)
      - if: weight in ('sand_lightweight', 'coarse_blend')
        then: 0.85
      - else: 0.75
examples:
  - name: at the density limit
    given: &si {weight: normal, fct_given: false, wc: 2160}
    expect: {lightweight: true, lam: 0.75}
  - {name: just denser, given: {<<: *si, wc: 2164.3}, expect: {lightweight: false, lam: 1}}
  - {name: by splitting tests, given: {<<: *si, fct_given: true, fct: 2.7, fcm: 36}, expect: {lam: 0.80357}}
  - name: at the density limit
    units: US
    given: &us {weight: normal, fct_given: false, wc: 135}
    expect: {lightweight: true, lam: 0.75}
  - {name: just denser, units: US, given: {<<: *us, wc: 135.27}, expect: {lightweight: false, lam: 1}}
  - name: by splitting tests
    units: US
    given: {<<: *us, fct_given: true, fct: 380, fcm: 4900}
    expect: {lam: 0.81023}
  - {name: sand-lightweight, given: &si2 {wc: 2400, fct_given: false, weight: sand_lightweight}, expect: {lam: 0.85}}
  - {name: a coarse blend, given: {<<: *si2, weight: coarse_blend}, expect: {lam: 0.85}}
  - {name: a fine blend, given: {<<: *si2, weight: fine_blend}, expect: {lam: 0.75}}
  - name: tests earn no more than one
    given: {wc: 2400, fct_given: true, weight: fine_blend, fct: 4, fcm: 36}
    expect: {lam: 1}
