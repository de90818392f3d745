clause: 9.8.3.1
title: Slab thickness of joist systems
kind: requirement
summary: >-
  The slab over joists is at least a twelfth of the clear gap between ribs, and has a minimum thickness. That minimum is
  less over permanent fillers as strong as the concrete (9.8.2.1.1).
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)"
formerly: [8.13.5.2, 8.13.6.1]
constants:
  over_forms: {SI: 50 mm, US: 2 in}
  over_fillers: {SI: 40 mm, US: 1.5 in}
for: span
applies:
  - {if: joist, else: the beam is not declared a joist}
let:
  slab:
    symbol: hf
    meaning: Thickness of the slab
    cases:
      - if: hf > 0
        then: hf
      - else: {undecided: section.hf}
  slab_min:
    value: max(rib_gap / 12, over_fillers if structural_fillers else over_forms)
    symbol: hf,min
    meaning: Minimum thickness of the slab
require: slab >= slab_min
says: The slab over the ribs is {slab} thick. It must be at least {slab_min}.
examples:
  - {name: the thinnest slab, given: &si {beam.joist: true, structural_fillers: false, rib_gap: 480, hf: 50}, expect: pass}
  - {name: just thinner, given: {<<: *si, hf: 49.9}, expect: {status: fail, demand: 50}}
  - {name: ribs far apart, given: {<<: *si, rib_gap: 720}, expect: {status: fail, demand: 60}}
  - {name: over fillers, given: {<<: *si, structural_fillers: true, rib_gap: 400}, expect: {status: pass, demand: 40}}
  - {name: no slab is given, given: {<<: *si, hf: 0}, expect: undecided}
  - {name: a beam, given: {<<: *si, beam.joist: false}, expect: not_applicable}
  - {name: over forms, units: US, given: {<<: *si, rib_gap: 16, hf: 2}, expect: {status: pass, demand: 2}}
  - {name: over fillers, units: US, given: {<<: *si, structural_fillers: true, rib_gap: 16, hf: 2}, expect: {demand: 1.5}}
