clause: 9.9.4.5
title: Anchorage of a deep beam's bottom bars at a simple support
kind: requirement
summary: The bottom bars develop fy at the face of a simple support, unless chapter 23 anchors them as a tie.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.11.4]
for: support_face
where: deep_here and simple and not span.cantilever
let:
  As_at_face: {value: sum(bar.area for bar in tie_bars), symbol: As, meaning: Bottom steel at the face}
  As_developed:
    value: sum(bar.area for bar in tie_bars if bar.developed)
    symbol: As,dev
    meaning: The part of it that develops fy there
require: As_developed >= As_at_face > 0
unmet: undecided
says: Of the {As_at_face} of bottom steel at the face, {As_developed} develops fy there. All of it must.
review: Hook them, or anchor them as a tie by 23.8.
examples:
  - name: hooked
    given: &si {deep_here: true, simple: true, span.cantilever: false, tie_bars: [{area: 900, developed: true}]}
    expect: pass
  - name: one group is short
    given: {<<: *si, tie_bars: [{area: 900, developed: true}, {area: 1, developed: false}]}
    expect: undecided
  - {name: none reach the face, given: {<<: *si, tie_bars: []}, expect: undecided}
  - {name: a slender beam, given: {<<: *si, deep_here: false}, expect: not_applicable}
  - {name: a built-in end, given: {<<: *si, simple: false}, expect: not_applicable}
  - {name: an overhang, given: {<<: *si, span.cantilever: true}, expect: not_applicable}
  - {name: hooked, units: US, given: {<<: *si, tie_bars: [{area: 1.58, developed: true}]}, expect: pass}
  - {name: straight, units: US, given: {<<: *si, tie_bars: [{area: 1.58, developed: false}]}, expect: undecided}
