clause: 24.3.2
title: Maximum spacing of bonded reinforcement
kind: definition
summary: The spacing shrinks with the bars' service stress, taken as two thirds of fy, and with their cover.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [10.6.4]
constants:
  fs_reference: {SI: 280 MPa, US: 40000 psi}
  s_bare: {SI: 380 mm, US: 15 in}
  s_cap: {SI: 300 mm, US: 12 in}
parts:
  - for: beam
    defines:
      fs_service: {value: 2/3 * fy, symbol: fs, meaning: Bar stress at service loads}
  - for: layer
    defines:
      cc: {value: face_cover, meaning: Clear cover to the bars}
  - for: skin
    defines:
      cc: {value: side_cover, meaning: Clear cover to the bars}
  - for: [layer, skin]
    defines:
      s_crack:
        value: min(s_bare * (fs_reference / fs_service) - 2.5 * cc, s_cap * (fs_reference / fs_service))
        symbol: smax
        meaning: Maximum spacing
examples:
  - {name: cover governs, for: layer, given: {beam.fy: 420, face_cover: 50}, expect: {s_crack: 255}}
  - {name: the cap for stronger bars, for: layer, given: {beam.fy: 550, face_cover: 20}, expect: {s_crack: 229.09}}
  - {name: cover governs, for: layer, units: US, given: {beam.fy: 60000, face_cover: 2}, expect: {s_crack: 10}}
  - name: the cap for stronger bars
    for: layer
    units: US
    given: {beam.fy: 80000, face_cover: 0.8}
    expect: {s_crack: 9}
  - {name: skin bars, for: skin, given: {beam.fy: 420, side_cover: 50}, expect: {s_crack: 255}}
