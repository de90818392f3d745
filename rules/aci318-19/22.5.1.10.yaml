clause: 22.5.1.10
title: Biaxial shear that may be neglected
kind: definition
summary: Shears along the two axes do not interact if either uses no more than half of its strength.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
constants:
  share: 0.5
parts:
  - for: beam
    defines:
      shear_share_alone: {value: share, symbol: ulim, meaning: Share of its strength up to which a shear does not interact}
  - for: weak_length
    where: has_weak_shear
    defines:
      vertical_usage:
        value: max((s.V_design / s.phi_Vn_left for s in shearing if s.phi_Vn_left > 0), default=0)
        symbol: Vu2/φVn2
        meaning: Share of the strength in vertical shear that is used
      shears_interact:
        value: V3 > share * phi_Vn3 and vertical_usage > share
        meaning: Both shears use more than half of their strengths
examples:
  - {name: the limit, for: beam, given: {}, expect: {shear_share_alone: 0.5}}
  - name: both just over half
    for: weak_length
    given: &si {beam.has_weak_shear: true, V3: 50.1, phi_Vn3: 100, shearing: [{V_design: 100.2, phi_Vn_left: 200}, {phi_Vn_left: 0}]}
    expect: {shears_interact: true}
  - {name: half across, for: weak_length, given: {<<: *si, V3: 50}, expect: {shears_interact: false}}
  - name: half upright
    for: weak_length
    given: {<<: *si, shearing: [{V_design: 100, phi_Vn_left: 200}]}
    expect: {shears_interact: false}
  - {name: no V3, for: weak_length, given: {beam.has_weak_shear: false}, expect: {shears_interact: unknown}}
