clause: 9.6.3.4
title: Minimum area of shear reinforcement
kind: definition
summary: The minimum stirrup area for each unit of length grows with the web's width and the concrete's strength.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md and audits/si-constants-check.md"
formerly: [11.4.6.3]
constants:
  k_root: {SI: 0.062 MPa^0.5, US: 0.75 psi^0.5}
  k_floor: {SI: 0.35 MPa, US: 50 psi}
parts:
  - for: span
    defines:
      Av_s_min: {value: "max(k_root * sqrt(fc), k_floor) * bw / fyt_shear", symbol: "Av,min/s", meaning: Minimum stirrups}
  - for: segment
    defines:
      has_minimum: {value: Av > 0 and Av / s >= span.Av_s_min, meaning: At least minimum stirrups are provided}
examples:
  - {name: the floor, for: span, given: &si {fyt_shear: 420, bw: 300, beam.fc: 25}, expect: {Av_s_min: 0.25}}
  - {name: stronger concrete, for: span, given: {<<: *si, beam.fc: 49}, expect: {Av_s_min: 0.31}}
  - name: the floor
    for: span
    units: US
    given: &us {fyt_shear: 60000, bw: 12, beam.fc: 3600}
    expect: {Av_s_min: 0.01}
  - {name: stronger concrete, for: span, units: US, given: {<<: *us, beam.fc: 6400}, expect: {Av_s_min: 0.012}}
  - {name: just the least, for: segment, given: &si2 {span.Av_s_min: 0.25, Av: 75, s: 300}, expect: {has_minimum: true}}
  - {name: just under it, for: segment, given: {<<: *si2, s: 301}, expect: {has_minimum: false}}
  - {name: none, for: segment, given: {span.Av_s_min: 0, Av: 0, s: inf}, expect: {has_minimum: false}}
