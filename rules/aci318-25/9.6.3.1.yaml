amends: 9.6.3.1
confirmed: secondary
source: "wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (inch-pound only)"
defines:
  fibres_serve:
    cases:
      - if: steel_fibres
        then: {undecided: "this edition's terms for fibre concrete, which are not encoded"}
      - else: False
examples:
  - name: fibres might serve
    for: segment
    given: &si {beam.fc: 25, beam.lam: 1, beam.steel_fibres: true, span.shallow: false, span.Av_s_min: 0.25, bw: 300,
      d: 500, Vc_plain: 100, V_design: 60, Av: 0, s: inf}
    expect: undecided
  - {name: no fibres, for: segment, given: {<<: *si, beam.steel_fibres: false}, expect: fail}
  - {name: not above the strength of the concrete, for: segment, given: {<<: *si, V_design: 76}, expect: fail}
