clause: 18.8.2.2
title: Bars that end in the joints of special frames
kind: requirement
summary: >-
  A bar that ends in such a joint runs to the far face of its core, and is developed in compression up to the start of any bend.
  Hoops at 100 mm (4 in) or less shorten that length, and a bundle lengthens it. Development in tension is checked by 18.8.5.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.7.2.2]
constants:
  k_root: {as_in: 25.4.9}
  k_floor: {as_in: 25.4.9}
  least_ldc: {as_in: 25.4.9}
  s_confining: {SI: 100 mm, US: 4 in, symbol: smax, meaning: Widest spacing of hoops that confine the bar}
parts:
  - for: joint_bar
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: ends_inside and has_far_face, else: the bar does not end in a column}
    require: to_far_face <= far_face_reach
    says: >-
      In {the_support}, {the_bars} stop {to_far_face} from the far face. To reach the far side of the core they must stop within
      {far_face_reach} of it.
  - for: joint_bar
    where: frame == 'special' and ends_inside
    let:
      psi_r: {value: 0.75 if tie_spacing <= s_confining or hoops_assumed else 1.0, symbol: ψr, meaning: Confinement factor}
    defines:
      ldc_basic:
        value: bar.bundle_factor * max(k_root / (lam_bond * root_fc_bond), k_floor) * fy * db
        symbol: ℓdc,basic
        meaning: Development length in compression without confinement
      straight_run:
        value: bar.run - group.bend_drawn / 2 - db if bar.ends_in == 'hook' else bar.run
        symbol: ℓs
        meaning: Straight length in the joint
      ldc:
        value: max(psi_r * ldc_basic, bar.bundle_factor * least_ldc)
        symbol: ℓdc
        meaning: Development length in compression
  - for: joint_bar
    where: frame == 'special' and ends_inside
    require: straight_run >= ldc
    says: In {the_support}, {the_bars} run straight for {straight_run}. In compression they need {ldc}.
examples:
  # ldc is 0.24 × 420 × 25 / 5 = 504 mm, or 378 mm within hoops. The bend takes 100 mm.
  - name: at the far face and just developed
    given: &si {beam.frame: special, beam.fy: 420, beam.lam_bond: 1, beam.root_fc_bond: 5, ends_inside: true,
      has_far_face: true, to_far_face: 100, db: 25, bar.ends_in: hook, bar.run: 478, group.bend_drawn: 150, ties_given: true,
      tie_spacing: 100, bar.bundle_factor: 1}
    expect: {status: pass, ldc: 378, straight_run: 378}
  - {name: short of the far face, given: {<<: *si, to_far_face: 101}, expect: fail}
  - {name: in a long wall, given: {<<: *si, to_far_face: 2000, has_far_face: false}, expect: pass}
  - {name: short in compression, given: {<<: *si, bar.run: 477}, expect: fail}
  - {name: hoops too far apart, given: {<<: *si, tie_spacing: 101}, expect: {status: fail, ldc: 504}}
  - {name: ties not given, given: &bare {<<: *si, ties_given: false, tie_spacing: inf}, expect: {status: pass}}
  - {name: a straight bar, given: {<<: *si, bar.ends_in: straight}, expect: {straight_run: 478}}
  - {name: strong concrete, given: {<<: *si, beam.root_fc_bond: 8}, expect: {ldc: 338.63}}
  - {name: lightweight concrete, given: {<<: *si, beam.lam_bond: 0.75}, expect: {ldc: 504}}
  - {name: a small bar, given: {<<: *si, db: 10}, expect: {ldc: 200}}
  - {name: a bundle of three, given: {<<: *si, bar.bundle_factor: 1.2}, expect: {status: fail, ldc: 453.6}}
  - {name: a bundle of small bars, given: {<<: *si, db: 10, bar.bundle_factor: 1.2}, expect: {ldc: 240}}
  - {name: running through, given: {<<: *si, ends_inside: false}, expect: not_applicable}
  - {name: another kind of frame, given: {<<: *si, beam.frame: intermediate}, expect: not_applicable}
  - name: just developed
    units: US
    given: &us {<<: *si, beam.fy: 60000, beam.root_fc_bond: 60, to_far_face: 4, db: 1, bar.run: 19, group.bend_drawn: 6,
      tie_spacing: 4}
    expect: {status: pass, ldc: 15}
  - {name: hoops too far apart, units: US, given: {<<: *us, tie_spacing: 4.05}, expect: {ldc: 20}}
  - {name: strong concrete, units: US, given: {<<: *us, beam.root_fc_bond: 100}, expect: {ldc: 13.5}}
  - {name: a small bar, units: US, given: {<<: *us, db: 0.375}, expect: {ldc: 8}}
  - {name: running through, given: {<<: *bare, ends_inside: false}, expect: {ldc: unknown}}
  - {name: another kind of frame, given: {<<: *bare, beam.frame: intermediate}, expect: {ldc: unknown}}
