clause: 9.8.1
title: Dimensions of one-way joists
kind: requirement
summary: >-
  Only ribs that are wide enough, shallow for their width and close together may take a joist's thinner cover, higher Vc
  and fewer stirrups. Other ribs are designed as beams.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)"
formerly: [8.13.2, 8.13.3]
constants:
  least_width: {SI: 100 mm, US: 4 in}
  widest_gap: {SI: 750 mm, US: 30 in}
for: span
applies:
  - {if: joist, else: the beam is not declared a joist}
let:
  rib_depth: {value: h - hf, symbol: hrib, meaning: Depth of the rib below the slab}
  rib_depth_max: {value: 3.5 * bw, symbol: "hrib,max", meaning: Maximum depth of the rib}
require:
  all_of:
    width: bw >= least_width
    depth: rib_depth <= rib_depth_max
    gap: rib_gap <= widest_gap
says: >-
  The ribs are {bw} wide, {rib_depth} deep and {rib_gap} apart. As joists they must be at least {least_width} wide, at
  most {rib_depth_max} deep and at most {widest_gap} apart.
examples:
  - name: at every limit
    given: &si {beam.joist: true, bw: 100, h: 400, hf: 50, rib_gap: 750}
    expect: pass
  - {name: too narrow, given: {<<: *si, bw: 99.9, h: 300}, expect: fail}
  - {name: too deep, given: {<<: *si, h: 401}, expect: fail}
  - {name: too far apart, given: {<<: *si, rib_gap: 751}, expect: fail}
  - {name: no gap is given, given: {<<: *si, rib_gap: unknown}, expect: undecided}
  - {name: a beam, given: {<<: *si, beam.joist: false}, expect: not_applicable}
  - name: at every limit
    units: US
    given: &us {beam.joist: true, bw: 4, h: 16, hf: 2, rib_gap: 30}
    expect: pass
  - {name: too narrow, units: US, given: {<<: *us, bw: 3.99, h: 12}, expect: fail}
  - {name: too far apart, units: US, given: {<<: *us, rib_gap: 30.1}, expect: fail}
