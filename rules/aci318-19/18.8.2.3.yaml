clause: 18.8.2.3
title: Minimum depth of the joints of special frames
kind: requirement
summary: >-
  A column that bars pass through measures, along the beam, at least a set number of their diameters and half the beam's
  depth. Bars above Grade 420 (60) need normalweight concrete in the joint.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.7.2.3]
constants:
  grade_low: {SI: 420 MPa, US: 60920 psi, symbol: fy, meaning: Grade 420 (60)}
parts:
  - for: joint_bar
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: not ends_inside, else: the bar does not pass through the joint}
    let:
      c1_min: {value: 20 * db / lam_bond if fy <= grade_low else 26 * db, symbol: "c1,min", meaning: Minimum depth of the column}
    require: c1 >= c1_min
    says: "{the_bars} pass through {the_support}, which measures {c1} along the beam. For these bars it must measure {c1_min}."
  - for: joint
    where: built_in and frame == 'special'
    defines:
      # Some bar of the span enters this joint and does not end in it.
      depth_limited:
        value: any(not bars.ends_inside and bars.bar.x == x for bars in span.joint_bars)
        meaning: The beam's depth sets a least depth for the joint
  - for: joint
    where: built_in
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: depth_limited, else: no bar passes through the joint}
    require: c1 >= span.h / 2
    says: "{the_support} measures {c1} along the beam. It must measure half the beam's depth, or {span.h / 2}."
  - for: joint
    where: built_in and frame == 'special' and any(bar.run > c1 for bar in side_bars)
    let:
      db_side: {value: max(bar.db for bar in side_bars if bar.run > c1), symbol: db, meaning: Largest side bar through the joint}
      c1_sides:
        value: 20 * db_side / lam_bond if fy <= grade_low else 26 * db_side
        symbol: "c1,min"
        meaning: Minimum depth of the column
    require: c1 >= c1_sides
    says: "Side bars pass through {the_support}, which measures {c1} along the beam. For these bars it must measure {c1_sides}."
  - for: beam
    where: frame == 'special' and lightweight
    require: fy <= grade_low
    says: The bars have fy = {fy}. In a joint of lightweight concrete they may have at most {grade_low}.
examples:
  - name: twenty diameters
    for: joint_bar
    given: &si {beam.frame: special, beam.fy: 420, beam.lam_bond: 1, ends_inside: false, db: 25, c1: 500}
    expect: {status: pass, demand: 500}
  - {name: too shallow, for: joint_bar, given: {<<: *si, c1: 499}, expect: fail}
  - {name: lightweight concrete, for: joint_bar, given: {<<: *si, beam.lam_bond: 0.75}, expect: {demand: 666.67}}
  - {name: a higher grade, for: joint_bar, given: {<<: *si, beam.fy: 421}, expect: {demand: 650}}
  - {name: Grade 60, for: joint_bar, units: US, given: &us {<<: *si, beam.fy: 60920, db: 1, c1: 20}, expect: pass}
  - {name: a higher grade, for: joint_bar, units: US, given: {<<: *us, beam.fy: 61000}, expect: {demand: 26}}
  - {name: ending in the joint, for: joint_bar, given: {<<: *si, ends_inside: true}, expect: not_applicable}
  - {name: another kind of frame, for: joint_bar, given: {<<: *si, beam.frame: intermediate}, expect: not_applicable}
  - name: half the depth
    for: joint
    given: &joint {beam.frame: special, built_in: true, span.h: 900, c1: 450, x: 300, side_bars: [],
      span.joint_bars: [{ends_inside: true, bar.x: 300}, {ends_inside: false, bar.x: 300}]}
    expect: pass
  - name: bars pass through the other joint only
    for: joint
    given: {<<: *joint, span.joint_bars: [{ends_inside: true, bar.x: 300}, {ends_inside: false, bar.x: 6300}]}
    expect: not_applicable
  - {name: under half, for: joint, given: {<<: *joint, c1: 449}, expect: fail}
  - {name: a girder, for: joint, given: {<<: *joint, built_in: false}, expect: {status: not_applicable, depth_limited: unknown}}
  - name: another kind of frame
    for: joint
    given: {<<: *joint, beam.frame: intermediate}
    expect: {status: not_applicable, depth_limited: unknown}
  - {name: Grade 420 in lightweight concrete, for: beam, given: &beam {frame: special, lightweight: true, fy: 420}, expect: pass}
  - {name: Grade 550 in it, for: beam, given: {<<: *beam, fy: 550}, expect: fail}
  - {name: Grade 550 in normalweight concrete, for: beam, given: {<<: *beam, fy: 550, lightweight: false}, expect: not_applicable}
  - {name: another kind of frame, for: beam, given: {<<: *beam, fy: 550, frame: intermediate}, expect: not_applicable}
  - name: side bars of a twentieth of the depth
    for: joint
    given: &sides {<<: *joint, beam.fy: 420, beam.lam_bond: 1, c1: 500, side_bars: [{db: 25, run: 501}, {db: 32, run: 500}]}
    expect: pass
  - {name: thicker side bars, for: joint, given: {<<: *sides, c1: 499}, expect: fail}
  - {name: side bars in lightweight concrete, for: joint, given: {<<: *sides, beam.lam_bond: 0.75}, expect: {demand: 666.67}}
  - {name: side bars of a higher grade, for: joint, given: {<<: *sides, beam.fy: 421}, expect: {demand: 650}}
