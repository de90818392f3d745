amends: 18.8.2.3
summary: >-
  The column measures, along the beam, at least 20 diameters of any bar that passes through it, or 26 in lightweight concrete. It
  also measures half the beam's depth, which this edition numbers 18.8.2.4.
confirmed: recalled
let:
  c1_min: 26 * db if lightweight else 20 * db
examples:
  - name: twenty diameters
    for: joint_bar
    given: &si {beam.frame: special, beam.lightweight: false, ends_inside: false, db: 25, c1: 500}
    expect: {status: pass, demand: 500}
  - {name: lightweight concrete, for: joint_bar, given: {<<: *si, beam.lightweight: true}, expect: {status: fail, demand: 650}}
