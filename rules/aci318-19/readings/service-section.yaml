clause: service-section
title: Gross and cracked section in service
kind: definition
summary: >-
  A sagging section has the effective flange, and a hogging one the web alone. The gross inertia ignores the bars. The
  cracked section is elastic, with the tension bars n times and the compression bars n - 1 times their area.
for: service_section
defines:
  b: {value: span.b_effective if face == 'bottom' else span.bw, meaning: Width of the compression face}
  A_flange: {value: (b - span.bw) * span.hf, symbol: Af, meaning: Area of the flange's overhangs}
  A_web: {value: span.bw * span.h, symbol: Aw, meaning: Area of the web}
  yt:
    meaning: From the centroid to the tension face
    cases:
      - if: A_flange > 0
        then: span.h - (A_web * span.h + A_flange * span.hf) / (2 * (A_web + A_flange))
      - else: span.h / 2
  Ig_web: {value: A_web * (span.h ** 2 / 12 + (yt - span.h / 2) ** 2), symbol: Iw, meaning: Inertia of the web}
  Ig:
    meaning: Gross moment of inertia
    cases:
      - if: A_flange > 0
        then: Ig_web + A_flange * (span.hf ** 2 / 12 + (span.h - yt - span.hf / 2) ** 2)
      - else: span.bw * span.h ** 3 / 12
  n_modular: {value: Es / Ec_service, symbol: n, meaning: Modular ratio}
  A_bars: {value: n_modular * As + (n_modular - 1) * As_compression, symbol: At, meaning: Transformed area of the bars}
  Q_bars:
    value: n_modular * As * d + (n_modular - 1) * As_compression * d_compression
    symbol: Qt
    meaning: Its moment about the compression face
  kd_flange:
    value: (sqrt(A_bars ** 2 + 2 * b * Q_bars) - A_bars) / b
    symbol: kd
    meaning: Neutral axis of the cracked section
  axis_in_web: {value: A_flange > 0 and kd_flange > span.hf, meaning: The neutral axis lies below the flange}
  A_tee: {value: A_bars + A_flange, symbol: At+f, meaning: Area of the bars and overhangs}
  kd:
    meaning: Neutral axis of the cracked section
    cases:
      - if: axis_in_web
        then: (sqrt(A_tee ** 2 + span.bw * (2 * Q_bars + A_flange * span.hf)) - A_tee) / span.bw
      - else: kd_flange
  I_concrete:
    symbol: Ic
    meaning: Inertia of the concrete in compression
    cases:
      - if: axis_in_web
        then: (b * kd ** 3 - (b - span.bw) * (kd - span.hf) ** 3) / 3
      - else: b * kd ** 3 / 3
  I_bars:
    value: n_modular * As * (d - kd) ** 2 + (n_modular - 1) * As_compression * (kd - d_compression) ** 2
    symbol: Is
    meaning: Inertia of the transformed bars
  Icr: {value: I_concrete + I_bars, meaning: Cracked moment of inertia}
examples:
  - name: McCormac and Brown, Example 6.1
    units: US
    given: &us {face: bottom, span.bw: 12, span.b_effective: 12, span.h: 20, span.hf: 0, As: 3, d: 17, As_compression: 0,
      d_compression: 2.5, beam.Ec_service: 3222222}
    expect: {n_modular: 9, Ig: 8000, yt: 10, kd: 6.78, Icr: 4067}
  - name: the T-beam of their Example 6.2
    units: US
    given: &tee {<<: *us, span.b_effective: 60, span.h: 32, span.hf: 5}
    expect: {Ig: 60185, yt: 21.19}
  - {name: its web in hogging, units: US, given: {<<: *tee, face: top}, expect: {Ig: 32768, yt: 16}}
  - name: compression bars
    given: &si {face: bottom, span.bw: 300, span.b_effective: 300, span.h: 600, span.hf: 0, As: 2000, d: 500,
      As_compression: 2000, d_compression: 50, beam.Ec_service: 25000}
    expect: {kd: 160.77, Icr: 2428560000}
  - name: a low modular ratio
    given: {<<: *si, beam.Ec_service: 100000, kd: 150}
    expect: {A_bars: 6000, Q_bars: 2100000, I_bars: 510000000}
  - name: compression bars alone
    given: {<<: *si, beam.Ec_service: 100000, As: 0, kd: 150}
    expect: {Q_bars: 100000, I_bars: 20000000}
  - name: a thick flange
    given: {<<: *si, span.b_effective: 1500, span.hf: 300}
    expect: {yt: 400, Ig: 10800000000}
  - name: the axis at the underside of the flange
    given: &flange {<<: *si, span.b_effective: 1280, span.hf: 100, As_compression: 0}
    expect: {axis_in_web: false, kd: 100, Icr: 2986670000}
  - name: the axis in the web
    given: {<<: *flange, span.b_effective: 900, As: 6250}
    expect: {axis_in_web: true, kd: 200, Icr: 6700000000}
  - {name: a thin flange that does not count, given: {<<: *si, span.hf: 100}, expect: {axis_in_web: false}}
