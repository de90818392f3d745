clause: 25.4.1.4
title: Concrete strength in development lengths
kind: definition
summary: Development lengths take no credit for very strong concrete, and treat all lightweight concrete alike.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.1.2]
constants:
  root_cap: {SI: 8.3 MPa^0.5, US: 100 psi^0.5}
for: beam
defines:
  root_fc_bond: {value: "min(sqrt(fc), root_cap)", symbol: "√f'c", meaning: The root of f'c in development lengths}
  lam_bond: {value: 0.75 if lightweight else 1.0, symbol: λ, meaning: Factor for lightweight concrete}
examples:
  - {name: ordinary concrete, given: {fc: 25, lightweight: false}, expect: {root_fc_bond: 5, lam_bond: 1}}
  - name: very strong lightweight concrete
    given: {fc: 81, lightweight: true}
    expect: {root_fc_bond: 8.3, lam_bond: 0.75}
  - {name: ordinary concrete, units: US, given: {fc: 3600, lightweight: false}, expect: {root_fc_bond: 60, lam_bond: 1}}
  - name: very strong lightweight concrete
    units: US
    given: {fc: 12100, lightweight: true}
    expect: {root_fc_bond: 100, lam_bond: 0.75}
