clause: 22.5.5.1
title: Shear strength provided by concrete
kind: definition
summary: >-
  One simple expression, raised by axial compression and lowered by tension (22.5.6, 22.5.7). On request, a detailed one
  that follows the tension steel and the ratio of shear to moment serves where it is better, except in a span that yields.
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/shear/one_way.py (inch-pound only)"
formerly: [11.2.1, 11.2.1.1, 11.2.1.2, 11.2.2, 11.2.2.1, 11.2.2.2, 11.2.2.3]
constants:
  k_simple: {SI: 0.17 MPa^0.5, US: 2 psi^0.5}
  compression_scale: {SI: 14 MPa, US: 2000 psi}
  tension_scale: {SI: 3.5 MPa, US: 500 psi}
  k_detailed: {SI: 0.16 MPa^0.5, US: 1.9 psi^0.5}
  v_steel: {SI: 17 MPa, US: 2500 psi}
  k_upper: {SI: 0.29 MPa^0.5, US: 3.5 psi^0.5}
  k_axial: {SI: 0.29 MPa^-1, US: 0.002 psi^-1}
parts:
  - for: segment
    where: detailed_shear and Nu >= 0
    defines:
      Mu: {value: greatest_moment(stretch), meaning: Greatest factored moment}
      Mm: {value: Mu - Nu * (4 * span.h - d) / 8, meaning: "That moment, relieved by axial compression"}
      shear_ratio:
        symbol: Vu d/Mu
        meaning: Ratio of shear to moment
        cases:
          - if: Nu > 0
            then: Vu * d / Mm if Mm > 0 else inf
          - else: Vu * d / Mm if Mm > Vu * d else 1
      v_dowel:
        value: v_steel * rho_w * shear_ratio if rho_w > 0 else 0
        symbol: vρ
        meaning: Shear stress gained from the tension steel
      k_most: {value: k_upper * sqrt(1 + k_axial * Nu / span.Ag), symbol: kmax, meaning: Cap on the detailed expression}
      vd_plain:
        value: min(k_detailed * lam * root_fc_capped + v_dowel, k_most * lam * root_fc_capped)
        symbol: vc,detailed
        meaning: Detailed shear stress
      vd_stirrups:
        value: min(k_detailed * lam * sqrt(fc) + v_dowel, k_most * lam * sqrt(fc))
        symbol: vc,detailed
        meaning: Detailed shear stress
  - for: segment
    let:
      yielding: {value: has_capacity_shear and span.yields, meaning: The moments may exceed those of the analysis}
      detailed: {value: detailed_shear and Nu >= 0 and not yielding, meaning: The detailed expression may be used}
      axial_factor:
        value: max(1 + Nu / (span.Ag * (compression_scale if Nu > 0 else tension_scale)), 0)
        symbol: kN
        meaning: Factor for axial force
      vc_plain: {value: k_simple * axial_factor * lam * root_fc_capped, symbol: vc, meaning: Simple shear stress}
      vc_stirrups: {value: k_simple * axial_factor * lam * sqrt(fc), symbol: vc, meaning: Simple shear stress}
    defines:
      rho_w: {value: As_anchored / (bw * d), symbol: ρw, meaning: Ratio of tension steel}
      Vc_plain:
        value: joist_factor * (max(vc_plain, vd_plain) if detailed else vc_plain) * bw * d
        symbol: Vc
        meaning: Shear strength of the concrete without minimum stirrups
      Vc_stirrups:
        value: joist_factor * (max(vc_stirrups, vd_stirrups) if detailed else vc_stirrups) * bw * d
        symbol: Vc
        meaning: Shear strength of the concrete with minimum stirrups
      Vc: {value: Vc_stirrups if has_minimum else Vc_plain, meaning: Shear strength of the concrete}
examples:
  - name: the simple expression
    given: &si {beam.has_capacity_shear: false,
      beam.joist: false, beam.fc: 28, beam.lam: 1, beam.detailed_shear: false, span.Ag: 180000, span.h: 600, bw: 300, d: 540,
      As_anchored: 3000, Nu: 0, has_minimum: true, Vu: 200, Mu: 150}
    expect: {Vc: 145.73}
  - {name: compression, given: {<<: *si, Nu: 1200}, expect: {Vc: 215.12}}
  - {name: tension, given: {<<: *si, Nu: -300}, expect: {Vc: 76.334}}
  - {name: the detailed expression, given: {<<: *si, beam.detailed_shear: true}, expect: {Vc: 173.88}}
  - {name: its cap, given: {<<: *si, beam.detailed_shear: true, As_anchored: 12000}, expect: {Vc: 248.59}}
  - {name: its cap under compression, given: {<<: *si, beam.detailed_shear: true, Nu: 1200}, expect: {Vc: 425.77}}
  - {name: tension leaves nothing, given: {<<: *si, Nu: -1000}, expect: {Vc: 0}}
  - {name: a small moment counts as Vu d, given: {<<: *si, beam.detailed_shear: true, Mu: 50}, expect: {Vc: 188.16}}
  - {name: no moment at all, given: {<<: *si, beam.detailed_shear: true, Mu: 0}, expect: {Vc: 188.16}}
  - name: compression relieves the moment
    given: {<<: *si, beam.detailed_shear: true, Nu: 300, Mu: 200}
    expect: {Vc: 179.44}
  - {name: and may cancel it, given: {<<: *si, beam.detailed_shear: true, Nu: 400, Mu: 93}, expect: {Vc: 318.79}}
  - {name: no tension steel, given: {<<: *si, beam.detailed_shear: true, As_anchored: 0, Nu: 1200}, expect: {Vc: 215.12}}
  - name: tension rules out the detailed expression
    given: {<<: *si, beam.detailed_shear: true, Nu: -100}
    expect: {Vc: 122.6}
  - name: likewise without stirrups
    given: {<<: *si, beam.detailed_shear: true, Nu: -100, has_minimum: false}
    expect: {Vc: 122.6}
  - name: strong lightweight concrete with stirrups
    given: {<<: *si, beam.fc: 81, beam.lam: 0.85}
    expect: {Vc: 210.68}
  - {name: and without, given: {<<: *si, beam.fc: 81, beam.lam: 0.85, has_minimum: false}, expect: {Vc: 194.29}}
  - name: detailed without stirrups
    given: {<<: *si, beam.fc: 81, beam.lam: 0.85, beam.detailed_shear: true, has_minimum: false}
    expect: {Vc: 219.59}
  - name: capped without stirrups
    given: {<<: *si, beam.detailed_shear: true, As_anchored: 12000, has_minimum: false}
    expect: {Vc: 248.59}
  - {name: no moment is sought unless asked for, given: {beam.detailed_shear: false}, expect: {Mm: unknown}}
  - {name: nor under tension, given: {beam.detailed_shear: true, Nu: -1}, expect: {Mm: unknown}}
  - name: the simple expression
    units: US
    given: &us {beam.has_capacity_shear: false,
      beam.joist: false, beam.fc: 4000, beam.lam: 1, beam.detailed_shear: false, span.Ag: 288, span.h: 24, bw: 12, d: 21.5,
      As_anchored: 4.8, Nu: 0, has_minimum: true, Vu: 45, Mu: 110}
    expect: {Vc: 32.635}
  - {name: compression, units: US, given: {<<: *us, Nu: 280}, expect: {Vc: 48.499}}
  - {name: tension, units: US, given: {<<: *us, Nu: -70}, expect: {Vc: 16.771}}
  - {name: the detailed expression, units: US, given: {<<: *us, beam.detailed_shear: true}, expect: {Vc: 39.798}}
  - {name: its cap, units: US, given: {<<: *us, beam.detailed_shear: true, As_anchored: 19.2}, expect: {Vc: 57.111}}
  - name: its cap under compression
    units: US
    given: {<<: *us, beam.detailed_shear: true, Nu: 280}
    expect: {Vc: 97.998}
  - {name: a joist, given: {<<: *si, beam.joist: true}, expect: {Vc: 160.3}}
  - {name: a joist with no stirrups, given: {<<: *si, beam.joist: true, has_minimum: false}, expect: {Vc: 160.3}}
  - {name: not in a span that yields, given: &yields {<<: *si, beam.detailed_shear: true, beam.has_capacity_shear: true, span.yields: true},
    expect: {Vc: 145.73}}
  - {name: but on its overhang, given: {<<: *yields, span.yields: false}, expect: {Vc: 173.88}}
