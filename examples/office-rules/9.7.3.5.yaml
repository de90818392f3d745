# Changes one constant, and follows the inherited rule in everything else.
amends: 9.7.3.5
source: Office practice
constants:
  shear_share_a: 0.6
examples:
  - name: at the office's limit
    given: &bar {in_clear_span: true, in_tension: true, bent: false, lapped: false, db: 43, d: 480, s: 240, beta_b: 0.5,
      phi_Vn: 250, Vu: 150}
    expect: pass
  - {name: just over it, given: {<<: *bar, Vu: 151}, expect: fail}
