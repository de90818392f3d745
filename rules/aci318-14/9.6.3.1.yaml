amends: 9.6.3.1
summary: >-
  Above half of the concrete's strength a beam needs minimum stirrups. Shallow beams, joists and fibre concrete need them
  only above all of it.
confirmed: text
let:
  V_low: 0.5 * phi_shear * Vc_plain
examples:
  - name: at the trigger
    for: segment
    given: &si {beam.steel_fibres: false, span.shallow: false, span.Av_s_min: 0.25, Vc_plain: 100, Av: 75, s: 300, V_design: 37.5}
    expect: {status: not_applicable, Vu_trigger: 37.5}
  - {name: just past it, for: segment, given: {<<: *si, V_design: 37.6}, expect: pass}
  - {name: too few stirrups, for: segment, given: {<<: *si, V_design: 37.6, s: 301}, expect: fail}
  - {name: a shallow beam, for: segment, given: {<<: *si, span.shallow: true}, expect: {Vu_trigger: 75}}
