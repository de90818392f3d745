amends: 18.8.2.3
summary: >-
  The column measures, along the beam, at least 20 diameters of any bar that passes through it, or 26 in lightweight concrete. Every
  joint also measures half the beam's depth, which this edition numbers 18.8.2.4.
confirmed: recalled
let:
  c1_min: 26 * db if lightweight else 20 * db
defines:
  depth_limited: built_in
examples:
  - name: half the depth, where every bar ends in the joint
    for: joint
    given: {beam.frame: special, built_in: true, span.h: 900, c1: 449}
    expect: fail
  - name: twenty diameters
    for: joint_bar
    given: &si {beam.frame: special, beam.lightweight: false, ends_inside: false, db: 25, c1: 500}
    expect: {status: pass, demand: 500}
  - {name: lightweight concrete, for: joint_bar, given: {<<: *si, beam.lightweight: true}, expect: {status: fail, demand: 650}}
