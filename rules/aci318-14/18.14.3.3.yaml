amends: 18.14.3.3
confirmed: recalled
constants:
  fy_special: {SI: 420 MPa, US: 60000 psi}
examples:
  - name: Grade 420
    for: span
    given: &si {beam.high_category: true, beam.has_capacity_shear: true, may_yield: true, beam.fc: 21, beam.fy: 420,
      beam.lightweight: false, beam.fc_allowance: 0, beam.grade_allowance: 1}
    expect: pass
  - {name: a higher grade, for: span, given: {<<: *si, beam.fy: 421}, expect: fail}
  - {name: Grade 60, for: span, units: US, given: {<<: *si, beam.fc: 3000, beam.fy: 60000}, expect: pass}
  - {name: a higher grade, for: span, units: US, given: {<<: *si, beam.fc: 3000, beam.fy: 60100}, expect: fail}
