clause: 25.4.3.1
title: Development length of a standard hook
kind: definition
summary: The length grows faster than the bar's diameter, above a floor.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.5.1, 12.5.2]
constants:
  k_hook: {SI: 23 MPa^0.5 mm^0.5, US: 55 psi^0.5 in^0.5}
  least_ldh: {SI: 150 mm, US: 6 in}
for: hook
defines:
  ldh_calculated:
    value: fy * psi_e * psi_r * psi_o * psi_c * db ** 1.5 / (k_hook * lam_bond * root_fc_bond)
    symbol: ℓdh
    meaning: Calculated length of the hook
  ldh_floor: {value: "max(8 * db, least_ldh)", symbol: "ℓdh,min", meaning: Minimum length of the hook}
  ldh: {value: "bundle_factor * max(ldh_calculated, ldh_floor)", symbol: ℓdh, meaning: Development length of the hook}
examples:
  - name: no factors
    given: &si {beam.root_fc_bond: 5, beam.lam_bond: 1, bundle: 1, fy: 420, psi_e: 1, psi_r: 1, psi_o: 1, psi_c: 1, db: 25}
    expect: {ldh: 456.52}
  - {name: the least length, given: {<<: *si, db: 10}, expect: {ldh: 150}}
  - name: every factor
    given: {<<: *si, beam.lam_bond: 0.75, psi_e: 1.2, psi_r: 1.6, psi_o: 1.25, psi_c: 0.8}
    expect: {ldh: 1168.7}
  - {name: eight diameters, given: {<<: *si, beam.root_fc_bond: 8.3, fy: 280}, expect: {ldh: 200}}
  - name: no factors
    units: US
    given: &us {beam.root_fc_bond: 60, beam.lam_bond: 1, bundle: 1, fy: 60000, psi_e: 1, psi_r: 1, psi_o: 1, psi_c: 1, db: 1.128}
    expect: {ldh: 21.782}
  - {name: the least length, units: US, given: {<<: *us, db: 0.375}, expect: {ldh: 6}}
