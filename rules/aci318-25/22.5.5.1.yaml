amends: 22.5.5.1
confirmed: text
source: >-
  The inch-pound edition, for the floor. The rest is as in wilterwhite/ingeo-structures,
  docs/aci 318-25/summaries/22_Chapter_22_Sectional_Strength_Summary.md (inch-pound only)
constants:
  k_lower: {SI: 0.083 MPa^0.5, US: 1 psi^0.5}
let:
  Vc_min: 0 if Nu < 0 else k_lower * lam * root_fc_capped * bw * d
examples:
  - name: the lower limit
    given: &si {beam.joist: false, beam.fc: 28, beam.lam: 1, span.Ag: 180000, bw: 300, d: 540, As_anchored: 200, Nu: 0,
      has_minimum: false}
    expect: {Vc: 71.15}
  - {name: in lightweight concrete, given: {<<: *si, beam.lam: 0.75}, expect: {Vc: 53.362}}
  - {name: none under tension, given: {<<: *si, Nu: -1}, expect: {Vc: 48.135}}
  - name: the lower limit
    units: US
    given: {<<: *si, beam.fc: 4000, span.Ag: 288, bw: 12, d: 21.5, As_anchored: 0.3}
    expect: {Vc: 16.317}
