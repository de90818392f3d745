clause: 22.7.3.2
title: Compatibility torsion
kind: definition
summary: >-
  Torque that arises only from compatibility may be cut back to the cracking torque. A cantilever's torque has nowhere else to go,
  and is never cut.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md (inch-pound only)
formerly: [11.5.2.2]
for: segment
where: has_torsion
let:
  redistributes: {value: torsion == 'compatibility' and not span.cantilever, meaning: The torque can redistribute}
defines:
  Tu: {value: "min(Tu_analysis, phi_shear * Tcr) if redistributes else Tu_analysis", meaning: Factored torque to be carried}
examples:
  - name: cut back to cracking
    given: &si {beam.has_torsion: true, beam.torsion: compatibility, span.cantilever: false, Tcr: 40, Tu_analysis: 50}
    expect: {Tu: 30}
  - {name: already less, given: {<<: *si, Tu_analysis: 20}, expect: {Tu: 20}}
  - {name: a cantilever, given: {<<: *si, span.cantilever: true}, expect: {Tu: 50}}
  - {name: needed for equilibrium, given: {<<: *si, beam.torsion: equilibrium}, expect: {Tu: 50}}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: {Tu: unknown}}
