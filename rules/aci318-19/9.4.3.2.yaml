clause: 9.4.3.2
title: Critical section for shear
kind: definition
summary: >-
  The shear at d from the face serves up to the face, if the reaction compresses the end of the beam, the load acts on
  top, and no concentrated load lies in between.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [11.1.3, 11.1.3.1]
for: support_face
let:
  conditions_met:
    value: reaction_compresses and loaded_on == 'top' and to_concentrated_load > d
    meaning: Conditions (a) to (c) hold
defines:
  shear_offset:
    value: d if conditions_met and room_for_d else 0
    symbol: xcrit
    meaning: Distance to the critical section
examples:
  - name: all three hold
    given: &si {beam.loaded_on: top, reaction_compresses: true, room_for_d: true, d: 540, to_concentrated_load: inf}
    expect: {shear_offset: 540}
  - {name: hung from a girder, given: {<<: *si, reaction_compresses: false}, expect: {shear_offset: 0}}
  - {name: loaded from below, given: {<<: *si, beam.loaded_on: bottom}, expect: {shear_offset: 0}}
  - {name: a point load at d, given: {<<: *si, to_concentrated_load: 540}, expect: {shear_offset: 0}}
  - {name: a point load just beyond, given: {<<: *si, to_concentrated_load: 541}, expect: {shear_offset: 540}}
  - {name: d reaches midspan, given: {<<: *si, room_for_d: false}, expect: {shear_offset: 0}}
  - {name: a point load at d, units: US, given: {<<: *si, d: 21.5, to_concentrated_load: 21.5}, expect: {shear_offset: 0}}
  - {name: just beyond, units: US, given: {<<: *si, d: 21.5, to_concentrated_load: 21.6}, expect: {shear_offset: 21.5}}
