amends: weak-axis-shear
constants:
  tension_scale: {as_in: 22.5.5.1}
let:
  k_plain: k_simple
  v_tension: k_simple * root * Nt / (tension_scale * span.Ag)
examples:
  - name: no stirrups, under tension
    given: &si {beam.has_weak_shear: true, beam.fc: 25, beam.lam: 1, span.bw: 300, span.h: 600, span.Ag: 180000,
      span.Av_s_min: 0.25, d_side: 240, Nt: 315, zone.present: false, zone.shape: open, zone.Ab: 0, zone.s: inf}
    expect: {phi_Vn3: 45.9}
  - name: in inches
    units: US
    given: {<<: *si, beam.fc: 3600, span.bw: 12, span.h: 25, span.Ag: 300, d_side: 10, Nt: 75}
    expect: {phi_Vn3: 11.25}
