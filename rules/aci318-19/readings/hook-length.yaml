clause: hook-length
title: Which length a hook or a head needs
kind: definition
summary: >-
  A hook or a head in a seismic joint is developed by 18.8.5, and any other by 25.4.3 or 25.4.4. A hook outside the joint's
  core, or on a bar too large for 18.8.5, needs the longer of the two.
parts:
  - for: beam
    defines:
      seismic_joints:
        value: frame in ('intermediate', 'special')
        meaning: Bars that end in the beam's joints are developed by 18.8.5
  - for: hook
    defines:
      fy_head:
        value: head_overstrength * fy if seismic_joints and in_joint else fy
        symbol: fy
        meaning: Stress that a head develops
      length:
        symbol: ℓdh
        meaning: Development length with this hook or head
        cases:
          - if: head
            then: ldt
          - if: seismic_joints and in_joint
            then: max(bundle_factor * ldh_joint, ldh if outside_core or db > db_joint_max else 0)
          - else: ldh
examples:
  - name: a hook in a special joint
    for: hook
    given: &si {beam.frame: special, in_joint: true, head: false, outside_core: false, bundle_factor: 1, db: 36, fy: 420,
      ldh_joint: 400, ldh: 600, ldt: 300}
    expect: {length: 400, fy_head: 525}
  - {name: in an intermediate joint, for: hook, given: {<<: *si, beam.frame: intermediate}, expect: {length: 400}}
  - {name: in an ordinary joint, for: hook, given: {<<: *si, beam.frame: ordinary}, expect: {length: 600, fy_head: 420}}
  - {name: in a girder, for: hook, given: {<<: *si, in_joint: false}, expect: {length: 600, fy_head: 420}}
  - {name: outside the core, for: hook, given: {<<: *si, outside_core: true}, expect: {length: 600}}
  - {name: too large a bar, for: hook, given: {<<: *si, db: 36.1}, expect: {length: 600}}
  - {name: a bundle, for: hook, given: {<<: *si, bundle_factor: 1.2}, expect: {length: 480}}
  - {name: a head, for: hook, given: {<<: *si, head: true}, expect: {length: 300}}
