clause: torsion-with-horizontal-shear
title: Crushing under torsion and horizontal shear
kind: requirement
summary: >-
  Horizontal shear adds to torsion along the top and bottom of the section, as vertical shear does along its sides, so 22.7.7.1 is
  checked on the web laid on its side too. The greatest of each may come from different combinations, so a shortfall needs review.
  Where the two shears interact, each has only the legs that torsion leaves.
parts:
  - for: weak_length
    where: has_weak_shear and has_torsion and any(segment.twisted for segment in shearing)
    applies:
      - if: all(segment.v_torsion <= segment.v_limit for segment in shearing if segment.twisted)
        else: torsion alone crushes the section (22.7.7.1)
    let:
      v_across: {value: V3 / (span.h * d_side), symbol: vV3, meaning: Stress from horizontal shear}
      v_twist:
        value: max((segment.v_torsion for segment in shearing if segment.twisted), default=0)
        symbol: vT
        meaning: Stress from torsion
      v_most:
        value: min((segment.v_limit for segment in shearing if segment.twisted), default=inf)
        symbol: φvmax
        meaning: Stress that the web can take
      v_together: {value: sqrt(v_across ** 2 + v_twist ** 2), symbol: vu, meaning: The two together}
    require: v_together <= v_most
    unmet: undecided
    follows: 22.7.7.1
    says: Horizontal shear and torsion together stress the section to {v_together}. It can take {v_most}.
    review: Check the section under each combination's own shear and torque, or enlarge it.
  - for: segment
    where: has_weak_shear or torsion_counts
    defines:
      phi_Vn_left:
        value: phi_Vn_design - 2 * phi_shear * At_s * span.fyt_shear * d if twisted else phi_Vn_design
        symbol: φVn
        meaning: Strength in vertical shear that torsion leaves
examples:
  - name: at the limit
    given: &si {beam.has_weak_shear: true, beam.has_torsion: true, V3: 270, span.h: 600, d_side: 300,
      shearing: [{twisted: true, v_torsion: 2, v_limit: 2.5}, {twisted: false, v_torsion: 3, v_limit: 1}]}
    expect: {status: pass, demand: 2.5}
  - {name: torsion alone is at the limit, given: {<<: *si, shearing: [{twisted: true, v_torsion: 2.5, v_limit: 2.5}]}, expect: undecided}
  - {name: and past it, given: {<<: *si, shearing: [{twisted: true, v_torsion: 2.51, v_limit: 2.5}]}, expect: not_applicable}
  - {name: beyond it, given: {<<: *si, V3: 271}, expect: undecided}
  - {name: below the threshold, given: {<<: *si, shearing: [{twisted: false}]}, expect: not_applicable}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: not_applicable}
  - {name: no horizontal shear, given: {<<: *si, beam.has_weak_shear: false}, expect: not_applicable}
  - name: torsion takes from the vertical legs too
    for: segment
    given: &legs {beam.has_weak_shear: true, beam.torsion_counts: true, twisted: true, phi_Vn_design: 400, At_s: 0.5, span.fyt_shear: 400, d: 500}
    expect: {phi_Vn_left: 250}
  - {name: below the threshold, for: segment, given: {<<: *legs, twisted: false}, expect: {phi_Vn_left: 400}}
  - {name: with no horizontal shear, for: segment, given: {<<: *legs, beam.has_weak_shear: false}, expect: {phi_Vn_left: 250}}
  - {name: nor any torsion, for: segment, given: {<<: *legs, beam.has_weak_shear: false, beam.torsion_counts: false},
    expect: {phi_Vn_left: unknown}}
