clause: 18.8.5.1
title: Hooks in seismic joints
kind: requirement
summary: >-
  A hooked bar that ends in such a joint lies in its confined core, and is developed by a formula of its own, which holds up to
  No. 36 (No. 11). A headed bar is developed for 1.25 fy (18.8.5.2). Epoxy lengthens a hook as it does elsewhere (18.8.5.5).
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.7.5.1]
constants:
  k_hook: {SI: 5.4 MPa^0.5, US: 65 psi^0.5}
  least_normal: {SI: 150 mm, US: 6 in}
  least_light: {SI: 190 mm, US: 7.5 in}
  db_largest: {SI: 36 mm, US: 1.41 in, symbol: "db,max", meaning: No. 36 (No. 11)}
parts:
  - for: beam
    defines:
      db_joint_max: {value: db_largest, symbol: "db,max", meaning: Largest bar that 18.8.5 covers}
      head_overstrength: {value: 1.25, meaning: Multiple of fy that a head develops in a seismic joint}
  - for: [hook, joint_bar, anchorage]
    where: seismic_joints
    let:
      ldh_least:
        value: max(10 * db, least_light) if lightweight else max(8 * db, least_normal)
        symbol: "ℓdh,min"
        meaning: Minimum development length
    defines:
      ldh_bare:
        value: max(beam.fy * db / (k_hook * lam_bond * root_fc_bond), ldh_least)
        symbol: ℓdh
        meaning: Development length of an uncoated hook in the joint
  - for: hook
    where: seismic_joints
    defines:
      ldh_joint: {value: psi_e * ldh_bare, symbol: ℓdh, meaning: Development length of a hook in the joint}
  - for: joint_bar
    applies:
      - {if: seismic_joints, else: the beam has no seismic joints}
      - {if: ends_inside and bar.ends_in != 'straight', else: the bar is not hooked or headed in a joint}
    require: bar.run >= bar.hook.length
    says: "{the_bars} run {bar.run} into {the_support}. With a {bar.ends_in} in a seismic joint they need {bar.hook.length}."
  - for: joint_bar
    where: ends_inside and bar.ends_in != 'straight'
    require: in_core
    says: The {bar.ends_in}s of {the_bars} must lie within the confined core of {the_support}.
  - for: joint_bar
    where: ends_inside and bar.ends_in == 'hook'
    let:
      covered: {value: db <= db_joint_max, meaning: The formula holds for this size of bar}
    require: covered
    unmet: undecided
    says: "{the_bars} are {db} thick. The length of a hook in a seismic joint is given only up to {db_joint_max}."
    review: The standard gives no length for so large a hook in a seismic joint. Use smaller bars, or justify the anchorage.
examples:
  - name: by the formula
    for: hook
    given: &si {beam.frame: special, beam.fy: 420, beam.root_fc_bond: 5, beam.lam_bond: 1, beam.lightweight: false,
      beam.epoxy: false, db: 25}
    expect: {ldh_joint: 388.89, beam.db_joint_max: 36, beam.head_overstrength: 1.25}
  - {name: the least length, for: hook, given: {<<: *si, db: 8}, expect: {ldh_joint: 150}}
  - {name: lightweight, for: hook, given: &light {<<: *si, beam.lam_bond: 0.75, beam.lightweight: true}, expect: {ldh_joint: 518.52}}
  - {name: the least in lightweight concrete, for: hook, given: {<<: *light, db: 8}, expect: {ldh_joint: 190}}
  - {name: epoxy, for: hook, given: {<<: *si, beam.epoxy: true}, expect: {ldh_joint: 466.67}}
  - {name: eight diameters, for: hook, given: {<<: *si, beam.fy: 280, beam.root_fc_bond: 8.3}, expect: {ldh_joint: 200}}
  - name: ten in lightweight concrete
    for: hook
    given: {<<: *light, beam.fy: 280, beam.root_fc_bond: 8.3}
    expect: {ldh_joint: 250}
  - {name: an ordinary frame, for: hook, given: {<<: *si, beam.frame: ordinary}, expect: {ldh_joint: unknown, ldh_bare: unknown}}
  - name: by the formula
    for: hook
    units: US
    given: &us {<<: *si, beam.fy: 60000, beam.root_fc_bond: 70, db: 1}
    expect: {ldh_joint: 13.187, beam.db_joint_max: 1.41}
  - {name: the least length, for: hook, units: US, given: {<<: *us, db: 0.375}, expect: {ldh_joint: 6}}
  - name: the least in lightweight concrete
    for: hook
    units: US
    given: {<<: *us, beam.lam_bond: 0.75, beam.lightweight: true, db: 0.375}
    expect: {ldh_joint: 7.5}
  - name: just developed
    for: joint_bar
    given: &bar {beam.frame: special, ends_inside: true, in_core: true, db: 36, bar.ends_in: hook, bar.run: 400,
      bar.hook.length: 400}
    expect: pass
  - {name: just short, for: joint_bar, given: {<<: *bar, bar.run: 399}, expect: fail}
  - {name: outside the core, for: joint_bar, given: {<<: *bar, in_core: false}, expect: fail}
  - {name: too large a bar, for: joint_bar, given: {<<: *bar, db: 43}, expect: undecided}
  - {name: a straight end, for: joint_bar, given: {<<: *bar, bar.ends_in: straight}, expect: not_applicable}
  - {name: running through, for: joint_bar, given: {<<: *bar, ends_inside: false}, expect: not_applicable}
  - {name: an ordinary frame, for: joint_bar, given: {<<: *bar, ends_inside: false, beam.frame: ordinary}, expect: not_applicable}
