amends: 25.4.3.1
summary: The length is in proportion to the bar's diameter again, with a factor for size, above a floor.
confirmed: secondary
source: Beicker29/StructureLab_RC, src/structurelab_rc/codes/aci_318_25/development.py (SI only)
constants:
  # The SI edition is reported to print 21, which is five times too short; 50 converts to 4.15.
  k_hook: {SI: 4.2 MPa^0.5, US: 50 psi^0.5}
defines:
  ldh_calculated: fy * psi_e * psi_s * psi_cc * db / (k_hook * lam_bond * root_fc_bond)
examples:
  - name: no factors
    given: &si {beam.root_fc_bond: 5, beam.lam_bond: 1, bundle: 1, fy: 420, db: 25, psi_e: 1, psi_s: 1, psi_cc: 1}
    expect: {ldh: 500}
  - {name: the least length, given: {<<: *si, db: 6}, expect: {ldh: 150}}
  - name: every factor
    given: {<<: *si, beam.lam_bond: 0.75, psi_e: 1.2, psi_s: 1.15, psi_cc: 0.7}
    expect: {ldh: 644}
  - {name: eight diameters, given: {<<: *si, beam.root_fc_bond: 8.3, fy: 240}, expect: {ldh: 200}}
  - name: no factors
    units: US
    given: &us {beam.root_fc_bond: 60, beam.lam_bond: 1, bundle: 1, fy: 60000, db: 1, psi_e: 1, psi_s: 1, psi_cc: 1}
    expect: {ldh: 20}
  - {name: the least length, units: US, given: {<<: *us, db: 0.25}, expect: {ldh: 6}}
