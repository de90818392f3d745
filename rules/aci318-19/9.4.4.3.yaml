clause: 9.4.4.3
title: Critical section for torsion
kind: definition
summary: Between a support's face and d from it, the torque at d serves, unless a concentrated torque acts within that distance.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.2.4]
parts:
  - for: support_face
    where: has_torsion
    defines:
      torque_offset:
        value: d if room_for_d and not torque_concentrated else 0
        symbol: xT
        meaning: From the face to the critical section for torsion
  - for: segment
    where: has_torsion
    defines:
      Tu_analysis:
        value: design_torque(stretch, 0, (face.torque_offset for face in faces))
        symbol: Tu
        meaning: Factored torque from the analysis
examples:
  - name: a spread torque
    for: support_face
    given: &si {beam.has_torsion: true, d: 540, room_for_d: true, torque_concentrated: false}
    expect: {torque_offset: 540}
  - {name: a concentrated torque within d, for: support_face, given: {<<: *si, torque_concentrated: true}, expect: {torque_offset: 0}}
  - {name: too short a span, for: support_face, given: {<<: *si, room_for_d: false}, expect: {torque_offset: 0}}
  - {name: no torque, for: support_face, given: {<<: *si, beam.has_torsion: false}, expect: {torque_offset: unknown}}
  - {name: no torque, for: segment, given: {beam.has_torsion: false}, expect: {Tu_analysis: unknown}}
  - {name: no forces, for: segment, given: {beam.has_torsion: true}, expect: {Tu_analysis: unknown}}
