clause: 9.7.5.3
title: Extension of torsion reinforcement
kind: definition
summary: Torsion bars and stirrups run on past the last section that needs them, by the web's width plus d.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.6.3]
parts:
  - for: segment
    where: has_torsion
    defines:
      torsion_reach: {value: bw + d, symbol: bt + d, meaning: How far torsion steel runs past its need}
      Tu_nearby:
        value: design_torque(stretch, torsion_reach, (face.torque_offset for face in faces))
        symbol: Tu
        meaning: Greatest factored torque within that reach
      phi_Tth: {value: phi_shear * Tth, symbol: φTth, meaning: Torque from which torsion counts}
  - for: segment
    defines:
      near_torsion:
        value: has_torsion and Tu_nearby >= phi_Tth
        meaning: Torsion counts here, or within bt + d of here
examples:
  - name: at the threshold nearby
    given: &si {beam.has_torsion: true, Tth: 12, Tu_nearby: 9, bw: 300, d: 540}
    expect: {near_torsion: true, torsion_reach: 840}
  - {name: just under it, given: {<<: *si, Tu_nearby: 8.99}, expect: {near_torsion: false}}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: {near_torsion: false, torsion_reach: unknown}}
