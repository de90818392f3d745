clause: 25.4.2.3
title: Simplified development length
kind: definition
summary: One coefficient for well-spaced, well-covered bars and another for the rest, each in two classes of size.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.2.2]
constants:
  k_good_small: {SI: 2.1 MPa^0.5, US: 25 psi^0.5}
  k_good_large: {SI: 1.7 MPa^0.5, US: 20 psi^0.5}
  k_other_small: {SI: 1.4 MPa^0.5, US: 50/3 psi^0.5}
  k_other_large: {SI: 1.1 MPa^0.5, US: 40/3 psi^0.5}
for: anchorage
let:
  minimum_stirrups: {value: Atr_s > 0 and Atr_s >= span.Av_s_min, meaning: Minimum stirrups run all along the length}
defines:
  well_spaced:
    value: clear_cover >= de and (clear_gap >= 2 * de or (clear_gap >= de and minimum_stirrups))
    meaning: Cover, spacing and stirrups earn the shorter length
  k_simplified:
    symbol: k
    meaning: Coefficient for the bar's size and spacing
    cases:
      - if: well_spaced
        then: k_good_small if small else k_good_large
      - else: k_other_small if small else k_other_large
  ld_simplified:
    value: fy * psi_te * psi_g * db / (k_simplified * lam_bond * root_fc_bond)
    symbol: ℓd
    meaning: Development length by the simplified table
examples:
  - name: small and well spaced
    given: &si {beam.root_fc_bond: 5, beam.lam_bond: 1, span.Av_s_min: 0.25, fy: 420, psi_te: 1, psi_g: 1, db: 20, de: 20,
      small: true, clear_cover: 20, clear_gap: 40, Atr_s: 0}
    expect: {well_spaced: true, ld_simplified: 800}
  - {name: large and well spaced, given: {<<: *si, small: false}, expect: {ld_simplified: 988.24}}
  - {name: small with thin cover, given: {<<: *si, clear_cover: 19.96}, expect: {ld_simplified: 1200}}
  - {name: large and close, given: {<<: *si, small: false, clear_gap: 39.92}, expect: {ld_simplified: 1527.3}}
  - {name: close within the least stirrups, given: {<<: *si, clear_gap: 20, Atr_s: 0.25}, expect: {well_spaced: true}}
  - {name: too few stirrups, given: {<<: *si, clear_gap: 20, Atr_s: 0.249}, expect: {well_spaced: false}}
  - {name: too close for any stirrups, given: {<<: *si, clear_gap: 19.96, Atr_s: 0.25}, expect: {well_spaced: false}}
  - {name: no stirrups at all, given: {<<: *si, span.Av_s_min: 0, clear_gap: 20}, expect: {well_spaced: false}}
  - name: every factor
    given: {<<: *si, beam.lam_bond: 0.75, psi_te: 1.3, psi_g: 1.15}
    expect: {ld_simplified: 1594.7}
  - name: small and well spaced
    units: US
    given: &us {beam.root_fc_bond: 60, beam.lam_bond: 1, span.Av_s_min: 0.01, fy: 60000, psi_te: 1, psi_g: 1, db: 0.75, de: 0.75,
      small: true, clear_cover: 0.75, clear_gap: 1.5, Atr_s: 0}
    expect: {well_spaced: true, ld_simplified: 30}
  - {name: large and well spaced, units: US, given: {<<: *us, small: false}, expect: {ld_simplified: 37.5}}
  - {name: small with thin cover, units: US, given: {<<: *us, clear_cover: 0.7485}, expect: {ld_simplified: 45}}
  - {name: large and close, units: US, given: {<<: *us, small: false, clear_gap: 1.497}, expect: {ld_simplified: 56.25}}
