clause: 25.4.3.2
title: Modification factors for hooks
kind: definition
summary: >-
  Epoxy lengthens a hook. Thick cover shortens it, and so do close ties along the tail of a 90-degree hook, except at a free
  end. The credit for ties along the straight length is not taken, since a beam file does not describe them.
confirmed: secondary
source: Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Tension/TensionHookModifiers.cs (inch-pound only)
formerly: [12.5.3]
constants:
  db_small: {SI: 36 mm, US: 1.41 in}
  thick_side: {SI: 65 mm, US: 2.5 in}
  thick_tail: {SI: 50 mm, US: 2 in}
for: hook
let:
  well_covered:
    value: side_cover >= thick_side and (angle == 180 or tail_cover >= thick_tail)
    meaning: The cover beside and behind the hook is thick
  # The tail of a 90-degree hook is about 15 diameters long, with its bend.
  tail_tied:
    value: angle == 90 and tie_spacing <= 3 * db and tie_count * tie_spacing >= 15 * db
    meaning: Close ties span the tail
defines:
  small: {value: db <= db_small, meaning: The bar is small enough for the better factors}
  psi_e: {value: 1.2 if epoxy else 1.0, symbol: ψe, meaning: Coating factor}
  psi_c: {value: 0.7 if small and well_covered else 1.0, symbol: ψc, meaning: Cover factor}
  psi_r: {value: 0.8 if small and not at_free_end and tail_tied else 1.0, symbol: ψr, meaning: Confining reinforcement factor}
examples:
  - name: at every limit
    given: &si {beam.epoxy: false, db: 36, angle: 90, side_cover: 65, tail_cover: 50, at_free_end: false,
      tie_spacing: 108, tie_count: 5}
    expect: {psi_c: 0.7, psi_e: 1, psi_r: 0.8}
  - {name: just larger, given: {<<: *si, db: 36.072}, expect: {psi_c: 1, psi_r: 1}}
  - {name: thin side cover, given: {<<: *si, side_cover: 64.87}, expect: {psi_c: 1}}
  - {name: thin cover on the tail, given: {<<: *si, tail_cover: 49.9}, expect: {psi_c: 1}}
  - {name: a half turn needs none there, given: {<<: *si, angle: 180, tail_cover: 20}, expect: {psi_c: 0.7}}
  - {name: epoxy, given: {<<: *si, beam.epoxy: true}, expect: {psi_e: 1.2}}
  - name: at every limit
    units: US
    given: &us {beam.epoxy: false, db: 1.41, angle: 90, side_cover: 2.5, tail_cover: 2, at_free_end: false,
      tie_spacing: 4.23, tie_count: 5}
    expect: {psi_c: 0.7, psi_e: 1, psi_r: 0.8}
  - {name: just larger, units: US, given: {<<: *us, db: 1.4128}, expect: {psi_c: 1, psi_r: 1}}
  - {name: thin side cover, units: US, given: {<<: *us, side_cover: 2.495}, expect: {psi_c: 1}}
  - {name: thin cover on the tail, units: US, given: {<<: *us, tail_cover: 1.996}, expect: {psi_c: 1}}
  - name: ties too far apart
    given: &si2 {db: 20, angle: 90, at_free_end: false, tie_spacing: 60.2, tie_count: 5}
    expect: {psi_r: 1}
  - {name: ties that do not span the tail, given: {<<: *si2, tie_spacing: 59.8}, expect: {psi_r: 1}}
  - {name: at a free end, given: {<<: *si2, at_free_end: true, tie_spacing: 60}, expect: {psi_r: 1}}
  - {name: ties on a half turn, given: {<<: *si2, angle: 180, tie_spacing: 60}, expect: {psi_r: 1}}
