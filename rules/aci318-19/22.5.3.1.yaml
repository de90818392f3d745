clause: 22.5.3.1
title: Limit on √f'c for shear
kind: definition
summary: Very strong concrete counts in full toward Vc only where minimum shear reinforcement is provided.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md and audits/si-constants-check.md"
formerly: [11.1.2, 11.1.2.1]
constants:
  root_cap: {SI: 8.3 MPa^0.5, US: 100 psi^0.5}
for: beam
defines:
  root_fc_capped: {value: "min(sqrt(fc), root_cap)", symbol: √f'c, meaning: Root of f'c for Vc without minimum stirrups}
examples:
  - {name: ordinary concrete, given: {fc: 25}, expect: {root_fc_capped: 5}}
  - {name: very strong concrete, given: {fc: 81}, expect: {root_fc_capped: 8.3}}
  - {name: ordinary concrete, units: US, given: {fc: 3600}, expect: {root_fc_capped: 60}}
  - {name: very strong concrete, units: US, given: {fc: 12100}, expect: {root_fc_capped: 100}}
