amends: 9.3.3.1
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/flexure/strain_limit.py"
defines:
  eps_min: 0.004
examples:
  - {name: at the limit, for: section, given: &si {As: 2000, span.light_compression: true, eps_t: 0.004}, expect: pass}
  - {name: just under it, for: section, given: {<<: *si, eps_t: 0.003992}, expect: fail}
