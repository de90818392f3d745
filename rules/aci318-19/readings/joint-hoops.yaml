clause: joint-hoops
title: Joint hoops that are not given
kind: definition
summary: >-
  The joint of a special frame must have close hoops (18.8.3). Where its ties are not given, they are taken to be close enough
  to shorten a bar's development in compression, and a beam whose bars need that says so. Side bars are taken not to yield in compression,
  which is stated if they may be too short for that.
constants:
  s_confining: {as_in: 18.8.2.2}
  k_root: {as_in: 25.4.9}
  k_floor: {as_in: 25.4.9}
  least_ldc: {as_in: 25.4.9}
  bend_diameters: {value: 6, meaning: The most of a bar's run that a standard bend takes in bar diameters}
parts:
  - for: joint_bar
    where: frame == 'special' and ends_inside
    defines:
      hoops_assumed: {value: not ties_given, meaning: The joint's hoops are not given and are taken to confine the bar}
  - for: joint_bar
    where: frame == 'special' and ends_inside and hoops_assumed and straight_run < ldc_basic
    assumes: the joint at {the_support} has hoops at {s_confining} or less, which shorten its bars' development in compression
  - for: anchorage
    where: frame == 'special'
    let:
      ldc_bare:
        value: max(k_root / (lam_bond * root_fc_bond), k_floor) * beam.fy * db
        symbol: ℓdc,basic
        meaning: Development length in compression without confinement
    defines:
      run_for_compression:
        value: max(ldc_bare, least_ldc) + bend_diameters * db
        symbol: ℓreq
        meaning: Run in a joint that surely develops a single bar in compression
  - for: joint
    where: frame == 'special' and any(bar.run <= c1 and bar.run < bar.run_for_compression for bar in side_bars)
    assumes: side bars that end in a joint do not yield there in compression, so 18.8.2.2 does not develop them
examples:
  - name: developed only within hoops
    for: joint_bar
    given: &si {beam.frame: special, ends_inside: true, ties_given: false, straight_run: 503, ldc_basic: 504}
    expect: {hoops_assumed: true, assumes: true}
  - {name: long enough without them, for: joint_bar, given: {<<: *si, straight_run: 504}, expect: {assumes: false}}
  - {name: the ties are given, for: joint_bar, given: {<<: *si, ties_given: true}, expect: {hoops_assumed: false, assumes: false}}
  - {name: running through, for: joint_bar, given: {<<: *si, ends_inside: false}, expect: {hoops_assumed: unknown, assumes: false}}
  - {name: another kind of frame, for: joint_bar, given: {<<: *si, beam.frame: intermediate}, expect: {hoops_assumed: unknown, assumes: false}}
  # 0.24 × 420 × 25 / 5 = 504 mm, and the bend takes at most 150 mm.
  - name: the run that develops a bar
    for: anchorage
    given: &bar {beam.frame: special, beam.fy: 420, beam.lam_bond: 1, beam.root_fc_bond: 5, db: 25}
    expect: {run_for_compression: 654}
  - {name: in lightweight concrete, for: anchorage, given: {<<: *bar, beam.lam_bond: 0.75}, expect: {run_for_compression: 822}}
  - {name: in strong concrete, for: anchorage, given: {<<: *bar, beam.root_fc_bond: 8}, expect: {run_for_compression: 601.5}}
  - {name: a small bar, for: anchorage, given: {<<: *bar, db: 8}, expect: {run_for_compression: 248}}
  - {name: in another frame, for: anchorage, given: {<<: *bar, beam.frame: intermediate}, expect: {run_for_compression: unknown}}
  - name: short side bars
    for: joint
    given: &sides {beam.frame: special, c1: 600, side_bars: [{run: 600, run_for_compression: 601}]}
    expect: {assumes: true}
  - {name: long enough, for: joint, given: {<<: *sides, side_bars: [{run: 600, run_for_compression: 600}]}, expect: {assumes: false}}
  - {name: side bars that run through, for: joint, given: {<<: *sides, c1: 599}, expect: {assumes: false}}
  - {name: side bars in another frame, for: joint, given: {<<: *sides, beam.frame: intermediate}, expect: {assumes: false}}
