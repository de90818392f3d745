amends: 25.4.3.1
summary: The length is in proportion to the bar's diameter, above a floor.
confirmed: secondary
source: Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Tension/TensionHookDevelopmentLength.cs (inch-pound only)
constants:
  k_hook: {SI: 0.24 MPa^-0.5, US: 0.02 psi^-0.5}
defines:
  ldh_calculated: k_hook * fy * psi_e * psi_c * psi_r * db / (lam_bond * root_fc_bond)
examples:
  - name: no factors
    given: &si {beam.root_fc_bond: 5, beam.lam_bond: 1, bundle: 1, fy: 420, db: 25, psi_e: 1, psi_c: 1, psi_r: 1}
    expect: {ldh: 504}
  - {name: the least length, given: {<<: *si, db: 6}, expect: {ldh: 150}}
  - name: every factor
    given: {<<: *si, beam.lam_bond: 0.75, psi_e: 1.2, psi_c: 0.7, psi_r: 0.8}
    expect: {ldh: 451.58}
  - {name: eight diameters, given: {<<: *si, beam.root_fc_bond: 8.3, fy: 240}, expect: {ldh: 200}}
  - name: no factors
    units: US
    given: &us {beam.root_fc_bond: 60, beam.lam_bond: 1, bundle: 1, fy: 60000, db: 1, psi_e: 1, psi_c: 1, psi_r: 1}
    expect: {ldh: 20}
  - {name: the least length, units: US, given: {<<: *us, db: 0.25}, expect: {ldh: 6}}
