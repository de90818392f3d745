amends: 21.2.2
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/strength_reduction.py"
defines:
  eps_tc: 0.005
examples:
  - {name: the tension-controlled limit, for: beam, given: {eps_ty: 0.00275}, expect: {eps_tc: 0.005}}
  - name: in transition
    for: section
    given: {beam.eps_ty: 0.00275, uses_compression: false, eps_singly: 0.004}
    expect: {phi: 0.78889}
