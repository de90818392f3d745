clause: 25.4.2.4
title: General development length
kind: definition
summary: The length shortens with cover, spacing and the stirrups that cross the splitting plane, up to a cap.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.2.3]
constants:
  k_bond: {SI: 1.1 MPa^0.5, US: 40/3 psi^0.5}
  confinement_cap: 2.5
  k_tr: 40
for: anchorage
defines:
  cb:
    value: min(clear_cover + de / 2, spacing / 2)
    meaning: From the bar's centre to the nearest surface, or half the spacing
  Ktr: {value: k_tr * Atr_s / n, meaning: Transverse reinforcement index}
  ld_basic:
    value: fy * psi_te * psi_s * psi_g * db / (k_bond * lam_bond * root_fc_bond)
    symbol: ℓ0
    meaning: Development length before confinement
  confinement: {value: "min((cb + Ktr) / de, confinement_cap)", symbol: C, meaning: Confinement term}
  ld_general:
    value: ld_basic / confinement
    symbol: ℓd
    meaning: Development length by the general equation
examples:
  - name: spacing governs
    given: &si {beam.root_fc_bond: 5, beam.lam_bond: 1, fy: 420, psi_te: 1, psi_s: 1, psi_g: 1, db: 25, de: 25, clear_cover: 50,
      spacing: 80, n: 3, Atr_s: 0.7}
    expect: {cb: 40, Ktr: 9.3333, ld_general: 967.44}
  - name: the cap on confinement
    given: {<<: *si, clear_cover: 75, spacing: 200}
    expect: {ld_general: 763.64}
  - name: cover governs
    given: {<<: *si, clear_cover: 30, spacing: 200, Atr_s: 0}
    expect: {cb: 42.5, ld_general: 1123}
  - name: every factor
    given: {<<: *si, beam.lam_bond: 0.75, psi_te: 1.3, psi_s: 0.8, psi_g: 1.15, Atr_s: 0}
    expect: {ld_general: 1902.7}
  - name: spacing governs
    units: US
    given: &us {beam.root_fc_bond: 60, beam.lam_bond: 1, fy: 60000, psi_te: 1, psi_s: 1, psi_g: 1, db: 1, de: 1,
      clear_cover: 2, spacing: 3, n: 3, Atr_s: 0.0275}
    expect: {cb: 1.5, Ktr: 0.36667, ld_general: 40.179}
  - name: the cap on confinement
    units: US
    given: {<<: *us, clear_cover: 3, spacing: 8}
    expect: {ld_general: 30}
