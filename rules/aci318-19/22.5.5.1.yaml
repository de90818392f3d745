clause: 22.5.5.1
title: Shear strength provided by concrete
kind: definition
summary: >-
  With minimum stirrups, Vc is the better of (a) a simple expression and (b) one that follows the tension steel. Without
  them it is (c), which is (b) reduced for size. Axial compression raises Vc, and tension lowers it.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md and audits/si-constants-check.md"
formerly: [11.2.1, 11.2.1.1, 11.2.2]
constants:
  k_simple: {SI: 0.17 MPa^0.5, US: 2 psi^0.5}
  k_steel: {SI: 0.66 MPa^0.5, US: 8 psi^0.5}
  k_upper: {SI: 0.42 MPa^0.5, US: 5 psi^0.5}
  d_size: {SI: 250 mm, US: 10 in}
for: segment
let:
  Vc_a: {value: (k_simple * lam * sqrt(fc) + v_axial) * bw * d, symbol: Vc(a), meaning: Vc by expression (a)}
  Vc_b:
    value: (k_steel * lam * rho_w ** (1/3) * sqrt(fc) + v_axial) * bw * d
    symbol: Vc(b)
    meaning: Vc by expression (b)
  Vc_c:
    value: (k_steel * lam_s * lam * rho_w ** (1/3) * root_fc_capped + v_axial) * bw * d
    symbol: Vc(c)
    meaning: Vc by expression (c)
  Vc_min: {value: 0, symbol: "Vc,min", meaning: Lower limit on Vc}
defines:
  rho_w: {value: As_anchored / (bw * d), symbol: ρw, meaning: Ratio of tension steel}
  lam_s: {value: "min(sqrt(2 / (1 + d / d_size)), 1)", symbol: λs, meaning: Size effect factor}
  v_axial: {value: "min(Nu / (6 * span.Ag), 0.05 * fc)", symbol: vN, meaning: Shear stress gained from axial force}
  Vc_plain:
    value: joist_factor * max(min(Vc_c, k_upper * lam * root_fc_capped * bw * d), Vc_min)
    symbol: Vc
    meaning: Shear strength of the concrete without minimum stirrups
  Vc_stirrups:
    value: joist_factor * max(min(max(Vc_a, Vc_b), k_upper * lam * sqrt(fc) * bw * d), 0)
    symbol: Vc
    meaning: Shear strength of the concrete with minimum stirrups
  Vc: {value: Vc_stirrups if has_minimum else Vc_plain, meaning: Shear strength of the concrete}
examples:
  - name: the simple expression
    given: &si {beam.joist: false, beam.fc: 28, beam.lam: 1, span.Ag: 180000, bw: 300, d: 540, As_anchored: 1500, Nu: 0, has_minimum: true}
    expect: {Vc: 145.73}
  - {name: heavy steel gives more, given: {<<: *si, As_anchored: 4000}, expect: {Vc: 164.75}}
  - {name: no stirrups and so the size effect, given: {<<: *si, has_minimum: false}, expect: {Vc: 94.515}}
  - {name: the upper limit, given: {<<: *si, As_anchored: 4000, Nu: 2000}, expect: {Vc: 360.03}}
  - {name: no size effect when shallow, given: {<<: *si, d: 200, has_minimum: false}, expect: {Vc: 61.271}}
  - {name: light compression, given: {<<: *si, Nu: 300}, expect: {Vc: 190.73}}
  - {name: the cap on compression, given: {<<: *si, As_anchored: 500, Nu: 2000, has_minimum: false}, expect: {Vc: 292.33}}
  - name: the upper limit without stirrups
    given: {<<: *si, beam.lam: 0.75, d: 200, As_anchored: 5000, Nu: 2000, has_minimum: false}
    expect: {Vc: 100.01}
  - {name: tension, given: {<<: *si, beam.lam: 0.85, Nu: -300}, expect: {Vc: 78.869}}
  - {name: tension leaves nothing, given: {<<: *si, Nu: -2000}, expect: {Vc: 0}}
  - {name: nothing without stirrups either, given: {<<: *si, Nu: -2000, has_minimum: false}, expect: {Vc: 0}}
  - {name: strong concrete with stirrups, given: {<<: *si, beam.fc: 81}, expect: {Vc: 247.86}}
  - {name: strong concrete without, given: {<<: *si, beam.fc: 81, has_minimum: false}, expect: {Vc: 148.25}}
  - name: the simple expression
    units: US
    given: &us {beam.joist: false, beam.fc: 4000, beam.lam: 1, span.Ag: 288, bw: 12, d: 21.5, As_anchored: 2.37, Nu: 0, has_minimum: true}
    expect: {Vc: 32.635}
  - {name: heavy steel gives more, units: US, given: {<<: *us, As_anchored: 6.3}, expect: {Vc: 37.872}}
  - {name: no stirrups and so the size effect, units: US, given: {<<: *us, has_minimum: false}, expect: {Vc: 21.784}}
  - {name: the upper limit, units: US, given: {<<: *us, As_anchored: 6.3, Nu: 450}, expect: {Vc: 81.587}}
  - {name: a joist, given: {<<: *si, beam.joist: true}, expect: {Vc: 160.3}}
  - {name: a joist with no stirrups, given: {<<: *si, beam.joist: true, has_minimum: false}, expect: {Vc: 103.97}}
  - {name: lightweight with heavy steel, given: {<<: *si, beam.lam: 0.75, As_anchored: 4000}, expect: {Vc: 123.56}}
  - {name: lightweight with no stirrups, given: {<<: *si, beam.lam: 0.75, has_minimum: false}, expect: {Vc: 70.886}}
