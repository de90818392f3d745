amends: 9.6.1.2
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/flexure/minimum_reinforcement.py (inch-pound only, and without the rule for flanges)"
let:
  fy_counted: fy
examples:
  - {name: no cap on fy, for: beam, given: {fc: 25, fy: 700}, expect: {rho_min: 0.002}}
  - {name: no cap on fy, for: beam, units: US, given: {fc: 3600, fy: 100000}, expect: {rho_min: 0.002}}
