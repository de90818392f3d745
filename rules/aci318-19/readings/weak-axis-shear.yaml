clause: weak-axis-shear
title: Strength in horizontal shear
kind: definition
summary: >-
  For V3 the web lies on its side, as wide as the beam is deep. The top and bottom legs of closed stirrups resist, less
  what torsion takes, if they are no more than half the effective depth apart. An upper bound counts them at
  any spacing, with the flange and any compression, and decides only that a beam fails.
constants:
  k_simple: {as_in: 22.5.5.1}
  k_steel: {as_in: 22.5.5.1}
  d_size: {as_in: 22.5.5.1}
  k_web: {as_in: 22.5.1.2}
  k_unreinforced: {as_in: 9.6.3.1, name: k_trigger}
  k_stirrups: {as_in: 9.7.6.2.2, name: k_high}
  s_most: {as_in: 9.7.6.2.2, name: s_low}
for: weak_length
where: has_weak_shear
let:
  web_area: {value: span.h * d_side, symbol: Aw, meaning: Area that resists horizontal shear}
  root: {value: lam * root_fc_capped, symbol: λ√f'c, meaning: Root of the concrete's strength}
  legs_across: {value: 1 if zone.shape == 'open' else 2, symbol: n, meaning: Horizontal legs of one stirrup}
  Av_s: {value: legs_across * zone.Ab / zone.s, symbol: Av/s, meaning: Horizontal legs along the beam}
  At_s:
    value: max((segment.At_s for segment in shearing if segment.twisted), default=0)
    symbol: At/s
    meaning: What torsion takes of each
  has_minimum: {value: Av_s >= span.Av_s_min * span.h / span.bw, meaning: Those legs are at least minimum stirrups}
  lam_s: {value: "min(sqrt(2 / (1 + d_side / d_size)), 1)", symbol: λs, meaning: Size effect factor}
  k_plain: {value: "min(k_steel * lam_s * (As_side / web_area) ** (1/3), k_simple)", symbol: k, meaning: Factor on √f'c}
  v_tension: {value: Nt / (6 * span.Ag), symbol: vN, meaning: Shear stress lost to axial tension}
  Vc3:
    value: max((k_simple if has_minimum else k_plain) * root - v_tension, 0) * web_area
    meaning: Shear strength of the concrete
  Vs3:
    value: min(max(Av_s - 2 * At_s, 0) * span.fyt_shear * d_side, k_stirrups * sqrt(fc) * web_area)
    meaning: Shear strength of the horizontal legs
  Vc3_most:
    value: (k_simple * lam * sqrt(fc) * span.Ag + span.Pu / 6) * d_side / span.bw
    symbol: Vc3,max
    meaning: Upper bound on the shear strength of the concrete
  Vs3_most:
    value: min(Av_s * span.fyt_shear * d_side, k_web * sqrt(fc) * web_area)
    symbol: Vs3,max
    meaning: Upper bound on the shear strength of the horizontal legs
defines:
  s_sideways: {value: "min(d_side / 2, s_most)", symbol: smax, meaning: Maximum spacing for horizontal shear}
  reinforced_sideways:
    value: zone.present and zone.shape != 'open' and has_minimum and zone.s <= s_sideways
    meaning: The stirrups serve as reinforcement for horizontal shear
  V3_unreinforced:
    value: phi_shear * k_unreinforced * root * web_area
    symbol: Vu3,lim
    meaning: Horizontal shear above which such stirrups are needed
  phi_Vn3:
    value: phi_shear * (Vc3 + Vs3 if reinforced_sideways else Vc3)
    symbol: φVn3
    meaning: Design strength in horizontal shear
  phi_Vn3_most: {value: phi_shear * (Vc3_most + Vs3_most), symbol: "φVn3,max", meaning: Upper bound on that strength}
examples:
  - name: closed stirrups at half the effective depth
    given: &si {beam.has_weak_shear: true, beam.fc: 25, beam.lam: 1, span.bw: 300, span.h: 600, span.Ag: 180000,
      span.Av_s_min: 0.25, span.fyt_shear: 400, span.Pu: 0, d_side: 240, As_side: 1152, Nt: 0, shearing: [{twisted: false}],
      zone.present: true, zone.shape: closed, zone.Ab: 30, zone.s: 120}
    expect: {reinforced_sideways: true, phi_Vn3: 127.8, phi_Vn3_most: 127.8, V3_unreinforced: 44.82}
  - {name: just wider, given: {<<: *si, zone.Ab: 60, zone.s: 120.2}, expect: {reinforced_sideways: false, phi_Vn3: 91.8}}
  - {name: too light, given: {<<: *si, zone.Ab: 29.9}, expect: {reinforced_sideways: false, phi_Vn3: 71.28}}
  - {name: open, given: {<<: *si, zone.shape: open, zone.Ab: 60}, expect: {phi_Vn3: 91.8, phi_Vn3_most: 127.8}}
  - {name: none, given: &bare {<<: *si, zone.present: false, zone.Ab: 0, zone.s: inf}, expect: {phi_Vn3: 71.28}}
  - {name: heavy bars earn no more, given: {<<: *bare, As_side: 4000}, expect: {phi_Vn3: 91.8}}
  - {name: the size effect, given: {<<: *bare, d_side: 1750, As_side: 8400}, expect: {phi_Vn3: 259.88, s_sideways: 600}}
  - {name: torsion takes a part, given: {<<: *si, shearing: [{twisted: true, At_s: 0.1}]}, expect: {phi_Vn3: 113.4}}
  - {name: torsion takes all, given: {<<: *si, shearing: [{twisted: true, At_s: 0.4}]}, expect: {phi_Vn3: 91.8}}
  - {name: more than the web can use, given: {<<: *si, zone.Ab: 400}, expect: {phi_Vn3: 270, phi_Vn3_most: 448.2}}
  - {name: tension, given: {<<: *si, Nt: 108}, expect: {phi_Vn3: 117}}
  - {name: tension leaves no concrete, given: {<<: *si, Nt: 2000}, expect: {phi_Vn3: 36}}
  - {name: compression, given: {<<: *si, span.Pu: 300}, expect: {phi_Vn3_most: 157.8}}
  - {name: lightweight, given: {<<: *si, beam.lam: 0.75}, expect: {phi_Vn3: 104.85, phi_Vn3_most: 104.85}}
  - {name: no V3, given: {beam.has_weak_shear: false}, expect: {phi_Vn3: unknown}}
  - name: in inches
    units: US
    given: &us {<<: *si, beam.fc: 3600, span.bw: 12, span.h: 25, span.Ag: 300, span.Av_s_min: 0.01, span.fyt_shear: 60000,
      d_side: 10, As_side: 2, zone.Ab: 1, zone.s: 5}
    expect: {phi_Vn3: 67.5, phi_Vn3_most: 112.5, V3_unreinforced: 11.25}
  - name: the size effect
    units: US
    given: {<<: *us, zone.Ab: 0, d_side: 70, As_side: 14}
    expect: {phi_Vn3: 63, s_sideways: 24}
