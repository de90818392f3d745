clause: 18.6.2.1(c)
title: Special frame beams wider than their columns
kind: requirement
summary: >-
  A beam may overhang each side of its column by no more than the column's breadth, nor three quarters of its width. A
  column of unknown breadth is at least as broad as such a frame allows.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.1.4]
constants:
  k_width: {SI: 0.75, US: 0.75}
  c2_least: {SI: 300 mm, US: 12 in, symbol: "c2,min", meaning: Minimum size of a special frame's column}
for: joint
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
let:
  breadth: {value: "c2 if c2_given else max(c2, c2_least)", symbol: c2, meaning: Breadth of the column}
  projection: {value: (span.bw - breadth) / 2, symbol: e, meaning: Projection of the beam past each side of the column}
  projection_max: {value: "min(breadth, k_width * c1)", symbol: emax, meaning: Maximum projection}
require: projection <= projection_max
says: The beam projects {projection} past each side of {the_support}. It may project at most {projection_max}.
examples:
  - name: three quarters of the column's width
    given: &si {beam.frame: special, c2_given: true, c1: 400, c2: 400, span.bw: 1000}
    expect: {status: pass, capacity: 300}
  - name: the narrowest column would do
    given: {beam.frame: special, c2_given: false, c1: 800, c2: unknown, span.bw: 900}
    expect: {status: pass, demand: 300}
  - name: it would not
    given: {beam.frame: special, c2_given: false, c1: 800, c2: unknown, span.bw: 901.8}
    expect: undecided
  - {name: just wider, given: {<<: *si, span.bw: 1002}, expect: fail}
  - {name: the column's breadth, given: {<<: *si, c2: 250}, expect: {status: fail, demand: 375, capacity: 250}}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - name: three quarters of the column's width
    units: US
    given: {beam.frame: special, c2_given: true, c1: 16, c2: 16, span.bw: 40}
    expect: {status: pass, capacity: 12}
  - name: the narrowest column would do
    units: US
    given: {beam.frame: special, c2_given: false, c1: 32, c2: unknown, span.bw: 36}
    expect: {status: pass, demand: 12}
  - name: it would not
    units: US
    given: {beam.frame: special, c2_given: false, c1: 32, c2: unknown, span.bw: 36.072}
    expect: undecided
