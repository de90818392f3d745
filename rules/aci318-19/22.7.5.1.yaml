clause: 22.7.5.1
title: Cracking torsion
kind: definition
summary: >-
  The torque that cracks a solid section is about four times the threshold. It serves as a demand (22.7.3.2), so it is taken
  under the greatest axial compression.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md (inch-pound only)
formerly: [11.5.2.2]
constants:
  k_cracking: {SI: 0.33 MPa^0.5, US: 4 psi^0.5}
for: segment
where: has_torsion
let:
  gain: {value: sqrt(1 + span.Pu / span.Ncr_torsion), meaning: Effect of axial compression on cracking in torsion}
defines:
  Tcr: {value: k_cracking * lam * root_fc_capped * span.Acp ** 2 / span.pcp * gain, meaning: Cracking torque}
examples:
  - name: a solid section
    given: &si {beam.has_torsion: true, beam.root_fc_capped: 5, beam.lam: 1, span.Acp: 227500, span.pcp: 2000,
      span.Pu: 0, span.Ncr_torsion: 400}
    expect: {Tcr: 42.699}
  - {name: lightweight and in compression, given: {<<: *si, beam.lam: 0.75, span.Pu: 176}, expect: {Tcr: 38.429}}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: {Tcr: unknown}}
  - name: a solid section
    units: US
    given: {beam.has_torsion: true, beam.root_fc_capped: 60, beam.lam: 1, span.Acp: 416, span.pcp: 84,
      span.Pu: 0, span.Ncr_torsion: 400}
    expect: {Tcr: 41.204}
