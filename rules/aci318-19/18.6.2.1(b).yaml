clause: 18.6.2.1(b)
title: Minimum width of special frame beams
kind: requirement
summary: The web must reach the lesser of a share of the depth and a set width.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.1.3]
constants:
  bw_set: {SI: 250 mm, US: 10 in}
for: span
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
  - {if: in_ductile_frame, else: a cantilever is no part of the frame}
let:
  bw_min: {value: "min(0.3 * h, bw_set)", symbol: "bw,min", meaning: Minimum web width}
require: bw >= bw_min
says: The web of {the_span} is {bw} wide. In a special moment frame it must be at least {bw_min}.
examples:
  - name: just wide enough
    given: &si {beam.frame: special, in_ductile_frame: true, h: 600, bw: 180}
    expect: {status: pass, demand: 180}
  - {name: too narrow, given: {<<: *si, bw: 179.64}, expect: fail}
  - name: just wide enough
    given: &si2 {beam.frame: special, in_ductile_frame: true, h: 1000, bw: 250}
    expect: {status: pass, demand: 250}
  - {name: too narrow, given: {<<: *si2, bw: 249.5}, expect: fail}
  - name: just wide enough
    units: US
    given: &us {beam.frame: special, in_ductile_frame: true, h: 24, bw: 7.2}
    expect: {status: pass, demand: 7.2}
  - {name: too narrow, units: US, given: {<<: *us, bw: 7.1856}, expect: fail}
  - name: just wide enough
    units: US
    given: &us2 {beam.frame: special, in_ductile_frame: true, h: 40, bw: 10}
    expect: {status: pass, demand: 10}
  - {name: too narrow, units: US, given: {<<: *us2, bw: 9.98}, expect: fail}
  - {name: another kind of frame, given: {beam.frame: ordinary, in_ductile_frame: true}, expect: not_applicable}
  - {name: a cantilever, given: {beam.frame: special, in_ductile_frame: false}, expect: not_applicable}
