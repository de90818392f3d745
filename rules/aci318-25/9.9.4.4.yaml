clause: 9.9.4.4
title: Curtains of web reinforcement in a deep beam
kind: requirement
summary: >-
  A web that is wider than 200 mm (8 in) has a curtain of stirrup legs and side bars near each face, and its curtains
  are at most 600 mm (24 in) apart. Side bars inside the web cannot be described, so a wider web is left to an engineer.
confirmed: text
source: The inch-pound edition; the SI figures are recalled
constants:
  thin_web: {SI: 200 mm, US: 8 in, meaning: Widest web that needs one curtain}
  s_curtains: {SI: 600 mm, US: 24 in, meaning: Maximum spacing of curtains}
parts:
  - for: deep_web
    applies: &wide
      - {if: bw > thin_web, else: the web is thin enough for one curtain}
    require:
      all_of: {legs: legs >= 2, side_bars: Avh > 0}
    says: The deep region has stirrups of {legs} legs, and {Avh} of side bars at each level. Each face needs both.
  - for: deep_web
    applies: *wide
    let:
      between_faces: {value: bw - 2 * span.cover, symbol: swd, meaning: Distance between the outer curtains}
    require: between_faces <= s_curtains
    unmet: undecided
    says: The curtains at the two faces are {between_faces} apart. Curtains may be at most {s_curtains} apart.
    review: See that the web has a further curtain between them.
examples:
  - {name: two curtains at the limit, given: &si {bw: 680, span.cover: 40, legs: 2, Avh: 157}, expect: pass}
  - {name: too far apart, given: {<<: *si, bw: 681}, expect: undecided}
  - {name: one leg, given: {<<: *si, bw: 201, legs: 1}, expect: fail}
  - {name: no side bars, given: {<<: *si, Avh: 0}, expect: fail}
  - {name: a thin web, given: {<<: *si, bw: 200, legs: 1}, expect: not_applicable}
  - {name: two curtains at the limit, units: US, given: &us {bw: 27, span.cover: 1.5, legs: 2, Avh: 0.4}, expect: pass}
  - {name: too far apart, units: US, given: {<<: *us, bw: 27.05}, expect: undecided}
  - {name: one leg, units: US, given: {<<: *us, bw: 8.05, legs: 1}, expect: fail}
  - {name: a thin web, units: US, given: {<<: *us, bw: 8, legs: 1}, expect: not_applicable}
