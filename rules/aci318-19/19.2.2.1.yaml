clause: 19.2.2.1
title: Modulus of elasticity of concrete
kind: definition
summary: The modulus follows the concrete's strength, and its density if it is lightweight.
confirmed: secondary
source: >-
  Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-19.md (inch-pound);
  https://rubydoc.info/gems/structuraid_core/StructuraidCore/DesignCodes/ACI31819/RC/ElasticModulus (SI, normalweight
  only)
formerly: [8.5.1]
constants:
  k_normal: {SI: 4700 MPa^0.5, US: 57000 psi^0.5}
  k_density: {SI: 0.043 MPa^0.5 kg/m3^-1.5, US: 33 psi^0.5 pcf^-1.5}
for: beam
defines:
  Ec:
    meaning: Modulus of elasticity of the concrete
    cases:
      - if: lightweight and wc_given
        then: k_density * wc ** 1.5 * sqrt(fc)
      - else: k_normal * sqrt(fc)
examples:
  - {name: normalweight, given: &si {fc: 25, lightweight: false, wc_given: true, wc: 1800}, expect: {Ec: 23500}}
  - {name: lightweight of known density, given: {<<: *si, lightweight: true}, expect: {Ec: 16419}}
  - {name: lightweight of unknown density, given: {<<: *si, lightweight: true, wc_given: false}, expect: {Ec: 23500}}
  - name: normalweight
    units: US
    given: &us {fc: 4000, lightweight: false, wc_given: true, wc: 110}
    expect: {Ec: 3605000}
  - {name: lightweight of known density, units: US, given: {<<: *us, lightweight: true}, expect: {Ec: 2407900}}
