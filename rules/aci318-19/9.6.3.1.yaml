clause: 9.6.3.1
title: Minimum shear reinforcement
kind: requirement
summary: >-
  Above a low shear a beam needs minimum stirrups. Shallow beams, joists and fibre concrete need them only above the
  concrete's own strength.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md and audits/si-constants-check.md"
formerly: [11.4.6.1]
constants:
  k_trigger: {SI: 0.083 MPa^0.5, US: 1 psi^0.5}
  h_shallow: {SI: 250 mm, US: 10 in}
  h_most: {SI: 600 mm, US: 24 in}
  fc_fibres: {SI: 40 MPa, US: 6000 psi}
  k_fibres: {SI: 0.17 MPa^0.5, US: 2 psi^0.5}
parts:
  - for: span
    let:
      within_slab:
        value: flange in ('T', 'L') and h <= max(2.5 * hf, 0.5 * bw) and h <= h_most
        meaning: The beam is shallow and cast with a slab
    defines:
      shallow: {value: h <= h_shallow or joist or within_slab, meaning: The beam is a joist or is shallow}
  - for: segment
    let:
      fibres_qualify:
        value: steel_fibres and not lightweight and fc <= fc_fibres and span.h <= h_most
        meaning: The concrete has steel fibres, and is of a kind and a depth that may use them
      V_low: {value: phi_shear * k_trigger * lam * sqrt(fc) * bw * d, symbol: "Vu,lim", meaning: Shear that needs no stirrups}
    defines:
      fibres_serve:
        value: fibres_qualify and V_design <= phi_shear * k_fibres * sqrt(fc) * bw * d
        meaning: Steel fibres stand in for minimum stirrups
      Vu_trigger:
        value: phi_shear * Vc_plain if span.shallow or fibres_serve else V_low
        symbol: Vu,lim
        meaning: Shear above which minimum stirrups are needed
      needs_minimum: {value: V_design > Vu_trigger, meaning: Minimum stirrups are needed}
  - for: segment
    applies:
      - {if: needs_minimum, else: the shear is too low to call for stirrups}
    let:
      Av_min: {value: span.Av_s_min * s, symbol: "Av,min", meaning: Minimum area of one stirrup at this spacing}
    require: Av >= Av_min
    says: >-
      The shear of {V_design} is above {Vu_trigger}, so stirrups of at least {span.Av_s_min} are needed. Here they give
      {Av / s}.
examples:
  - name: a shallow beam
    for: span
    given: &si {beam.joist: false, flange: none, bw: 300, hf: 100, h: 250}
    expect: {shallow: true}
  - {name: just deeper, for: span, given: {<<: *si, h: 250.5}, expect: {shallow: false}}
  - {name: the deepest band beam, for: span, given: {<<: *si, flange: T, bw: 1500, h: 600}, expect: {shallow: true}}
  - {name: just deeper than that, for: span, given: {<<: *si, flange: T, bw: 1500, h: 601.2}, expect: {shallow: false}}
  - {name: a joist, for: span, given: {<<: *si, beam.joist: true, h: 500}, expect: {shallow: true}}
  - {name: within a thick slab, for: span, given: {<<: *si, flange: L, hf: 160, h: 400}, expect: {shallow: true}}
  - {name: too deep for the slab, for: span, given: {<<: *si, flange: L, hf: 160, h: 401}, expect: {shallow: false}}
  - {name: half as deep as wide, for: span, given: {<<: *si, flange: T, bw: 800, h: 400}, expect: {shallow: true}}
  - {name: too deep for its width, for: span, given: {<<: *si, flange: T, bw: 800, h: 401}, expect: {shallow: false}}
  - name: a shallow beam
    for: span
    units: US
    given: &us {beam.joist: false, flange: none, bw: 12, hf: 4, h: 10}
    expect: {shallow: true}
  - {name: just deeper, for: span, units: US, given: {<<: *us, h: 10.02}, expect: {shallow: false}}
  - name: the deepest band beam
    for: span
    units: US
    given: {<<: *us, flange: T, bw: 60, h: 24}
    expect: {shallow: true}
  - name: just deeper than that
    for: span
    units: US
    given: {<<: *us, flange: T, bw: 60, h: 24.048}
    expect: {shallow: false}
  - name: at the trigger
    for: segment
    given: &si2 {beam.fc: 25, beam.lam: 1, beam.lightweight: false, beam.steel_fibres: false, span.shallow: false,
      span.h: 600, span.Av_s_min: 0.25, bw: 300, d: 500, Vc_plain: 100, Av: 75, s: 300, V_design: 46.6875}
    expect: {status: not_applicable, Vu_trigger: 46.688}
  - {name: just past it, for: segment, given: {<<: *si2, V_design: 46.781}, expect: pass}
  - name: fibres at their greatest shear
    for: segment
    given: {<<: *si2, beam.steel_fibres: true, V_design: 95.625}
    expect: {fibres_serve: true, Vu_trigger: 75}
  - name: just past that
    for: segment
    given: {<<: *si2, beam.steel_fibres: true, V_design: 95.816}
    expect: {fibres_serve: false}
  - name: fibres in the strongest concrete
    for: segment
    given: {<<: *si2, beam.fc: 40, beam.steel_fibres: true, V_design: 95.625}
    expect: {fibres_serve: true}
  - name: too strong
    for: segment
    given: {<<: *si2, beam.fc: 40.08, beam.steel_fibres: true, V_design: 95.625}
    expect: {fibres_serve: false}
  - name: too deep for fibres
    for: segment
    given: {<<: *si2, beam.steel_fibres: true, span.h: 601, V_design: 95.625}
    expect: {fibres_serve: false}
  - name: fibres in lightweight concrete
    for: segment
    given: {<<: *si2, beam.lam: 0.75, beam.lightweight: true, beam.steel_fibres: true, V_design: 95.625}
    expect: {fibres_serve: false, Vu_trigger: 35.016}
  - {name: too few stirrups, for: segment, given: {<<: *si2, s: 301, V_design: 60}, expect: fail}
  - name: a shallow beam needs none yet
    for: segment
    given: {<<: *si2, span.shallow: true, V_design: 60}
    expect: {status: not_applicable, Vu_trigger: 75}
  - name: at the trigger
    for: segment
    units: US
    given: &us2 {beam.fc: 3600, beam.lam: 1, beam.lightweight: false, beam.steel_fibres: false, span.shallow: false,
      span.h: 24, span.Av_s_min: 0.01, bw: 12, d: 20, Vc_plain: 24, Av: 0.12, s: 12, V_design: 10.8}
    expect: {status: not_applicable, Vu_trigger: 10.8}
  - {name: just past it, for: segment, units: US, given: {<<: *us2, V_design: 10.822}, expect: pass}
  - name: fibres at their greatest shear
    for: segment
    units: US
    given: {<<: *us2, beam.steel_fibres: true, V_design: 21.6}
    expect: {fibres_serve: true, Vu_trigger: 18}
  - name: just past that
    for: segment
    units: US
    given: {<<: *us2, beam.steel_fibres: true, V_design: 21.643}
    expect: {fibres_serve: false}
  - name: fibres in the strongest concrete
    for: segment
    units: US
    given: {<<: *us2, beam.fc: 6000, beam.steel_fibres: true, V_design: 21.6}
    expect: {fibres_serve: true}
  - name: too strong
    for: segment
    units: US
    given: {<<: *us2, beam.fc: 6012, beam.steel_fibres: true, V_design: 21.6}
    expect: {fibres_serve: false}
