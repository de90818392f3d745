clause: joint-anchorage
title: What the anchorage in a seismic joint leans on
kind: requirement
summary: >-
  The lengths of 18.8.5 hold only in a confined core. The joint's own hoops are not checked, but ties that are given must not
  contradict that. Headed top bars need the column to run on above them, or bars that do its work. Both limits are recalled.
  In a special frame, 18.8.5.3 stands in for 25.4.2 where it is shorter and lies wholly in the core. Side bars are taken not to yield.
constants:
  s_confined: {SI: 150 mm, US: 6 in, symbol: smax, meaning: Widest spacing of the hoops in a special joint}
  outside_core: {value: 1.6, meaning: Factor on a straight length outside the confined core (18.8.5.4)}
parts:
  - for: joint_bar
    where: frame == 'special' and ends_inside and ties_given
    require: tie_spacing <= s_confined
    unmet: undecided
    says: "{the_bars} end in {the_support}, whose core must be confined by hoops at {s_confined} or less."
    review: The ties that are given do not confine this joint, so the lengths of 18.8.5 do not hold. Check the joint's hoops (18.8.3).
  - for: joint_bar
    where: ends_inside and bar.ends_in == 'head' and under_roof
    require: False
    unmet: undecided
    says: "{the_bars} are top bars with heads in {the_support}, and no storey stands above to hold them down."
    review: Run the column on above the joint by the joint's depth, or enclose the bars with vertical U-bars, or hook them.
  - for: joint_bar
    where: frame == 'special' and not ends_inside and not in_core
    assumes: bars that pass outside the core of {the_support} are confined by hoops or by a beam across the joint (18.8.3)
  - for: joint
    defines:
      sides_straight:
        value: any(bar.ends_in == 'straight' and bar.run <= c1 for bar in side_bars)
        meaning: Side bars end straight in the joint
      sides_short: {value: any(c1 - bar.run > far_face_reach for bar in side_bars), meaning: Side bars stop short of its far face}
  - for: joint
    where: seismic_joints and (sides_straight or sides_short)
    assumes: side bars that end in a joint do not yield there, so they need neither its far face nor the straight lengths of 18.8.5
  - for: anchorage
    where: frame == 'special'
    defines:
      ld_core:
        value: (3.25 if psi_t != 1 else 2.5) * psi_e * bundle_factor * ldh_bare
        symbol: ℓd
        meaning: Development length within the confined core
      ld_special:
        value: min(ld, ld_core) if run_in_core > 0 and db <= db_joint_max and ld_core <= run_in_core else ld
        symbol: ℓd
        meaning: Development length of a straight bar, which 18.8.5.3 sets where all of it lies in a joint's core
  - for: joint
    where: frame == 'special'
    defines:
      sides_stop_beyond:
        value: any(bar.ends_in == 'straight' and c1 < bar.run < outside_core * bar.ld_core for bar in side_bars)
        meaning: Straight side bars end beyond the joint, within the length that 18.8.5 may ask for
  - for: joint
    where: frame == 'special' and sides_stop_beyond
    assumes: straight side bars that end just beyond a joint do not yield there, so chapter 25 develops them in place of 18.8.5
  - for: termination
    where: bent_into_joint and (seismic_joints or (has_capacity_shear and span.yields))
    applies:
      - {if: has_capacity_shear and has_bent_bars, else: no bar is bent up in a beam that may yield}
    require: False
    unmet: undecided
    says: A bend of {the_bars}, or its tail, lies in a joint of a beam that may yield.
    review: Chapter 18 does not anchor a bent-up bar, and its tail adds to the end moment. Draw straight or hooked bars there.
examples:
  - name: the widest hoops
    for: joint_bar
    given: &si {beam.frame: special, ends_inside: true, in_core: true, ties_given: true, tie_spacing: 150, bar.ends_in: hook, under_roof: true}
    expect: {status: pass, assumes: false}
  - {name: wider, for: joint_bar, given: {<<: *si, tie_spacing: 151}, expect: undecided}
  - {name: the widest hoops, for: joint_bar, units: US, given: {<<: *si, tie_spacing: 6}, expect: pass}
  - {name: wider, for: joint_bar, units: US, given: {<<: *si, tie_spacing: 6.1}, expect: undecided}
  - {name: ties that are not given, for: joint_bar, given: {<<: *si, ties_given: false, tie_spacing: inf}, expect: not_applicable}
  - {name: an intermediate frame, for: joint_bar, given: &other {<<: *si, beam.frame: intermediate, tie_spacing: 200}, expect: not_applicable}
  - {name: heads at a roof, for: joint_bar, given: &head {<<: *other, bar.ends_in: head}, expect: undecided}
  - {name: heads under a column, for: joint_bar, given: {<<: *head, under_roof: false}, expect: not_applicable}
  - {name: heads beyond the joint, for: joint_bar, given: {<<: *head, ends_inside: false, in_core: false}, expect: {status: not_applicable, assumes: false}}
  - {name: through the core, for: joint_bar, given: {<<: *si, ends_inside: false}, expect: {status: not_applicable, assumes: false}}
  - {name: past the core, for: joint_bar, given: {<<: *si, ends_inside: false, in_core: false}, expect: {assumes: true}}
  - name: straight side bars
    for: joint
    given: &sides {beam.frame: intermediate, beam.seismic_joints: true, c1: 600, side_bars: [{ends_in: straight, run: 600}]}
    expect: {assumes: true}
  - {name: running through, for: joint, given: {<<: *sides, c1: 599}, expect: {assumes: false}}
  - {name: hooked at the far face, for: joint, given: {<<: *sides, side_bars: [{ends_in: hook, run: 500}]}, expect: {assumes: false}}
  - {name: hooked short of it, for: joint, given: {<<: *sides, side_bars: [{ends_in: hook, run: 499}]}, expect: {assumes: true}}
  - {name: an ordinary frame, for: joint, given: {<<: *sides, beam.seismic_joints: false}, expect: {assumes: false}}
  - name: stopping just beyond a special joint
    for: joint
    given: &beyond {<<: *sides, beam.frame: special, side_bars: [{ends_in: straight, run: 1119, ld_core: 700}]}
    expect: {assumes: true}
  - {name: beyond an intermediate joint, for: joint, given: {<<: *beyond, beam.frame: intermediate}, expect: {sides_stop_beyond: unknown}}
  - {name: far enough, for: joint, given: {<<: *beyond, side_bars: [{ends_in: straight, run: 1120, ld_core: 700}]}, expect: {assumes: false}}
  - {name: hooked beyond it, for: joint, given: {<<: *beyond, side_bars: [{ends_in: hook, run: 800, ld_core: 700}]}, expect: {assumes: false}}
  - name: a straight bar developed within the core
    for: anchorage
    given: &bar {beam.frame: special, psi_t: 1, psi_e: 1, bundle_factor: 1, ldh_bare: 260, ld: 866, db: 36, run_in_core: 650}
    expect: {ld_special: 650}
  - {name: not wholly within it, for: anchorage, given: {<<: *bar, run_in_core: 649}, expect: {ld_special: 866}}
  - {name: too large a bar, for: anchorage, given: {<<: *bar, db: 36.1}, expect: {ld_special: 866}}
  - {name: a top bar, for: anchorage, given: {<<: *bar, psi_t: 1.3, run_in_core: 900}, expect: {ld_special: 845}}
  - {name: coated and bundled, for: anchorage, given: {<<: *bar, psi_e: 1.1, bundle_factor: 1.2, run_in_core: 900}, expect: {ld_special: 858}}
  - {name: ending in no joint, for: anchorage, given: {<<: *bar, run_in_core: 0}, expect: {ld_special: 866}}
  - {name: another frame, for: anchorage, given: {<<: *bar, beam.frame: intermediate}, expect: {ld_special: unknown}}
  - name: a bend in a seismic joint
    for: termination
    given: &bend {beam.has_capacity_shear: true, beam.has_bent_bars: true, bent_into_joint: true, beam.seismic_joints: true}
    expect: undecided
  - {name: clear of it, for: termination, given: {<<: *bend, bent_into_joint: false}, expect: not_applicable}
  - name: in a gravity beam that may yield
    for: termination
    given: &gravity {<<: *bend, beam.seismic_joints: false, beam.has_capacity_shear: true, span.yields: true}
    expect: undecided
  - {name: on its overhang, for: termination, given: {<<: *gravity, span.yields: false}, expect: not_applicable}
  - {name: in any other beam, for: termination, given: {<<: *gravity, beam.has_capacity_shear: false}, expect: not_applicable}
  - {name: no bar is bent, for: termination, given: {<<: *bend, beam.has_bent_bars: false}, expect: not_applicable}
  - {name: nothing yields, for: termination, given: {<<: *bend, beam.has_capacity_shear: false}, expect: not_applicable}
