clause: joint-anchorage
title: What the anchorage in a seismic joint leans on
kind: requirement
summary: >-
  The lengths of 18.8.5 hold only in a confined core. The joint's own hoops are not checked, but ties that are given must not
  contradict that. Headed top bars need the column to run on above them, or bars that do its work. Both limits are recalled.
constants:
  s_confined: {SI: 150 mm, US: 6 in, symbol: smax, meaning: Widest spacing of the hoops in a special joint}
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
      twisted_joint: {value: frame == 'special' and torsion_counts, meaning: The joint is a special one of a beam in torsion}
  - for: joint
    where: twisted_joint and any(bar.ends_in == 'straight' and bar.run <= c1 for bar in side_bars)
    assumes: side bars that end straight in a joint do not yield there, so that they resist torsion with the lengths of chapter 25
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
  - name: straight side bars in torsion
    for: joint
    given: &sides {beam.frame: special, beam.torsion_counts: true, c1: 600, side_bars: [{ends_in: straight, run: 600}]}
    expect: {assumes: true}
  - {name: running through, for: joint, given: {<<: *sides, c1: 599}, expect: {assumes: false}}
  - {name: hooked, for: joint, given: {<<: *sides, side_bars: [{ends_in: hook, run: 550}]}, expect: {assumes: false}}
  - {name: skin bars, for: joint, given: {<<: *sides, beam.torsion_counts: false}, expect: {assumes: false}}
  - {name: another frame, for: joint, given: {<<: *sides, beam.frame: intermediate}, expect: {assumes: false}}
