clause: 25.3.4
title: Seismic hooks
kind: definition
summary: A seismic hook bends through at least 135 degrees and has a long enough tail. Lapped U-bars have none.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (inch-pound only)"
constants:
  least_tail: {SI: 75 mm, US: 3 in}
for: stirrup_zone
where: frame != 'none'
let:
  long_tail: {value: "tail >= max(6 * db, least_tail) if tail_given else hook == 135", meaning: The tail is long enough}
defines:
  seismic_hooks:
    value: present and shape != 'lapped_u' and hook >= 135 and long_tail
    meaning: The stirrups end in seismic hooks
examples:
  - name: the least tail
    given: &si {beam.frame: special, present: true, shape: closed, hook: 135, tail_given: true, tail: 75, db: 10}
    expect: {seismic_hooks: true}
  - {name: too short, given: {<<: *si, tail: 74.85}, expect: {seismic_hooks: false}}
  - {name: six diameters, given: {<<: *si, tail: 96, db: 16}, expect: {seismic_hooks: true}}
  - {name: under six, given: {<<: *si, tail: 95.8, db: 16}, expect: {seismic_hooks: false}}
  - {name: 90 degrees, given: {<<: *si, hook: 90}, expect: {seismic_hooks: false}}
  - {name: a standard 135-degree hook, given: {<<: *si, tail_given: false}, expect: {seismic_hooks: true}}
  - name: a standard half turn's tail is too short
    given: {<<: *si, hook: 180, tail_given: false}
    expect: {seismic_hooks: false}
  - {name: lapped U-bars have straight ends, given: {<<: *si, shape: lapped_u}, expect: {seismic_hooks: false}}
  - {name: no stirrups, given: {<<: *si, present: false}, expect: {seismic_hooks: false}}
  - {name: no frame, given: {<<: *si, beam.frame: none}, expect: {seismic_hooks: unknown}}
  - name: the least tail
    units: US
    given: &us {beam.frame: special, present: true, shape: closed, hook: 135, tail_given: true, tail: 3, db: 0.375}
    expect: {seismic_hooks: true}
  - {name: too short, units: US, given: {<<: *us, tail: 2.994}, expect: {seismic_hooks: false}}
