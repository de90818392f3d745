clause: 25.4.3.2
title: Modification factors for hooks
kind: definition
summary: Epoxy and large bars lengthen a hook, and thick cover shortens it. The credit for ties is not taken, since its terms are unsettled.
confirmed: secondary
source: Beicker29/StructureLab_RC, src/structurelab_rc/codes/aci_318_25/development.py (SI only)
formerly: [12.5.3]
constants:
  db_plain: {SI: 28.7 mm, US: 1.13 in}
  db_small: {SI: 36 mm, US: 1.41 in}
  db_large: {SI: 43 mm, US: 1.693 in}
  thick_side: {SI: 65 mm, US: 2.5 in}
  thick_tail: {SI: 50 mm, US: 2 in}
for: hook
let:
  well_covered:
    value: side_cover >= thick_side and (angle == 180 or tail_cover >= thick_tail)
    meaning: The cover beside and behind the hook is thick
defines:
  psi_e: {value: 1.2 if epoxy else 1.0, symbol: ψe, meaning: Coating factor}
  psi_s:
    symbol: ψs
    meaning: Size factor
    cases:
      - if: db <= db_plain
        then: 1.0
      - if: db <= db_small
        then: 1.15
      - if: db <= db_large
        then: 1.3
      - else: 1.5
  psi_cc: {value: 0.7 if db <= db_small and well_covered else 1.0, symbol: ψcc, meaning: Cover factor}
examples:
  - name: at every limit
    given: &si {beam.epoxy: false, db: 36, angle: 90, side_cover: 65, tail_cover: 50}
    expect: {psi_cc: 0.7, psi_e: 1, psi_s: 1.15}
  - {name: just larger, given: {<<: *si, db: 36.072}, expect: {psi_cc: 1, psi_s: 1.3}}
  - {name: thin side cover, given: {<<: *si, side_cover: 64.87}, expect: {psi_cc: 1}}
  - {name: thin cover on the tail, given: {<<: *si, tail_cover: 49.9}, expect: {psi_cc: 1}}
  - {name: a half turn needs none there, given: {<<: *si, angle: 180, tail_cover: 20}, expect: {psi_cc: 0.7}}
  - {name: epoxy, given: {<<: *si, beam.epoxy: true}, expect: {psi_e: 1.2}}
  - name: at every limit
    units: US
    given: &us {beam.epoxy: false, db: 1.41, angle: 90, side_cover: 2.5, tail_cover: 2}
    expect: {psi_cc: 0.7, psi_e: 1, psi_s: 1.15}
  - {name: just larger, units: US, given: {<<: *us, db: 1.4128}, expect: {psi_cc: 1, psi_s: 1.3}}
  - {name: thin side cover, units: US, given: {<<: *us, side_cover: 2.495}, expect: {psi_cc: 1}}
  - {name: thin cover on the tail, units: US, given: {<<: *us, tail_cover: 1.996}, expect: {psi_cc: 1}}
  - {name: the largest plain size, given: {db: 28.7}, expect: {psi_s: 1}}
  - {name: just larger, given: {db: 28.757}, expect: {psi_s: 1.15}}
  - {name: the next to largest size, given: {db: 43}, expect: {psi_s: 1.3}}
  - {name: the largest, given: {db: 43.086}, expect: {psi_s: 1.5}}
  - {name: the largest plain size, units: US, given: {db: 1.13}, expect: {psi_s: 1}}
  - {name: just larger, units: US, given: {db: 1.1323}, expect: {psi_s: 1.15}}
  - {name: the next to largest size, units: US, given: {db: 1.693}, expect: {psi_s: 1.3}}
  - {name: the largest, units: US, given: {db: 1.6964}, expect: {psi_s: 1.5}}
