amends: 18.6.2.1(b)
summary: The web must reach both a share of the depth and a set width.
confirmed: text
let:
  bw_min: max(0.3 * h, bw_set)
examples:
  - name: just wide enough
    given: &si {beam.frame: special, in_ductile_frame: true, h: 600, bw: 250}
    expect: {status: pass, demand: 250}
  - {name: too narrow, given: {<<: *si, bw: 249.5}, expect: fail}
  - name: just wide enough
    given: &si2 {beam.frame: special, in_ductile_frame: true, h: 1000, bw: 300}
    expect: {status: pass, demand: 300}
  - {name: too narrow, given: {<<: *si2, bw: 299.4}, expect: fail}
  - name: just wide enough
    units: US
    given: &us {beam.frame: special, in_ductile_frame: true, h: 24, bw: 10}
    expect: {status: pass, demand: 10}
  - {name: too narrow, units: US, given: {<<: *us, bw: 9.98}, expect: fail}
  - name: just wide enough
    units: US
    given: &us2 {beam.frame: special, in_ductile_frame: true, h: 40, bw: 12}
    expect: {status: pass, demand: 12}
  - {name: too narrow, units: US, given: {<<: *us2, bw: 11.976}, expect: fail}
  - {name: another kind of frame, given: {beam.frame: ordinary, in_ductile_frame: true}, expect: not_applicable}
  - {name: a cantilever, given: {beam.frame: special, in_ductile_frame: false}, expect: not_applicable}
