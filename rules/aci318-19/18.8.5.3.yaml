clause: 18.8.5.3
title: Straight bars in seismic joints
kind: requirement
summary: >-
  A straight bar that ends in such a joint needs a multiple of the hook's length, more if it is a top bar or coated, and this holds
  up to No. 36 (No. 11). Any part of that length outside the confined core is 1.6 times as long (18.8.5.4). In a special frame the same
  holds for a bar that ends beyond the joint.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.7.5.2]
parts:
  - for: joint_bar
    applies:
      - {if: seismic_joints, else: the beam has no seismic joints}
      - {if: bar.ends_in == 'straight' and (ends_inside or frame == 'special'), else: the bar does not end straight in a joint}
    let:
      hook_lengths:
        value: 3.25 if bar.psi_t != 1 else 2.5
        symbol: k
        meaning: Multiple of the hook's length, which is greater for a top bar
      ld_core:
        value: hook_lengths * bar.psi_e * bar.bundle_factor * ldh_bare
        symbol: ℓd
        meaning: Development length within the confined core
      l_core:
        symbol: ℓdc
        meaning: Length of confined core that the bar can use
        cases:
          - if: not in_core
            then: 0
          - if: ends_inside
            then: inf  # All of the bar lies in the core.
          - else: c1
      ld_joint:
        value: ld_core + 0.6 * max(ld_core - l_core, 0)
        symbol: ℓdm
        meaning: Development length from the face of the joint
    require: bar.run >= ld_joint
    says: "{the_bars} end straight, {bar.run} beyond the face at which they enter {the_support}. They need {ld_joint}."
  - for: joint_bar
    where: seismic_joints and ends_inside and bar.ends_in == 'straight'
    let:
      covered: {value: db <= db_joint_max, meaning: The formula holds for this size of bar}
    require: covered
    unmet: undecided
    says: "{the_bars} are {db} thick. The length of a straight bar in a seismic joint is given only up to {db_joint_max}."
    review: The standard gives no length for so large a bar in a seismic joint. Use smaller bars, or justify the anchorage.
examples:
  - name: a bottom bar
    given: &si {beam.frame: special, ends_inside: true, in_core: true, c1: 600, db: 36, bar.ends_in: straight, bar.psi_t: 1,
      bar.psi_e: 1, bar.bundle_factor: 1, bar.run: 1000, ldh_bare: 400}
    expect: {status: pass, demand: 1000}
  - {name: a top bar, given: {<<: *si, bar.psi_t: 1.3}, expect: {status: fail, demand: 1300}}
  - {name: epoxy, given: {<<: *si, bar.psi_e: 1.5}, expect: {status: fail, demand: 1500}}
  - {name: a bundle, given: {<<: *si, bar.bundle_factor: 1.2}, expect: {status: fail, demand: 1200}}
  - {name: outside the core, given: {<<: *si, in_core: false}, expect: {status: fail, demand: 1600}}
  - {name: ending beyond the joint, given: {<<: *si, ends_inside: false}, expect: {status: fail, demand: 1240}}
  - {name: too large a bar, given: {<<: *si, db: 43}, expect: undecided}
  - {name: in an intermediate joint, given: {<<: *si, beam.frame: intermediate, beam.seismic_joints: true}, expect: pass}
  - {name: beyond an intermediate joint, given: {<<: *si, beam.frame: intermediate, ends_inside: false}, expect: not_applicable}
  - {name: a hook, given: {<<: *si, bar.ends_in: hook}, expect: not_applicable}
  - {name: an ordinary frame, given: {<<: *si, beam.frame: ordinary, beam.seismic_joints: false}, expect: not_applicable}
