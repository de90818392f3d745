clause: 9.8.1.6
title: Structural integrity of joists
kind: requirement
summary: One bottom bar of each joist is continuous, and develops its yield strength at the face of an end support.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.1]
for: span
applies:
  - {if: joist and not precast, else: the beam is not a cast-in-place joist}
  - {if: not cantilever, else: a cantilever has no positive steel to continue}
let:
  n:
    value: sum(bars.n for bars in joist_bars if bars.face == 'bottom' and bars.anchored and bars.class_b_laps)
    meaning: Bottom bars that are continuous and anchored
require: n >= 1
says: "In {the_span}, the number of bottom bars that are continuous and anchored at the end supports is {n}. A joist needs one."
examples:
  - name: one anchored bottom bar
    given: &si {beam.joist: true, beam.precast: false, cantilever: false,
      joist_bars: [&bar {face: bottom, n: 1, anchored: true, class_b_laps: true}]}
    expect: pass
  - {name: not anchored, given: {<<: *si, joist_bars: [{<<: *bar, anchored: false}]}, expect: fail}
  - {name: lapped short, given: {<<: *si, joist_bars: [{<<: *bar, class_b_laps: false}]}, expect: fail}
  - {name: a top bar, given: {<<: *si, joist_bars: [{<<: *bar, face: top}]}, expect: fail}
  - {name: a beam, given: {beam.joist: false}, expect: not_applicable}
  - {name: precast, given: {beam.joist: true, beam.precast: true}, expect: not_applicable}
  - name: a cantilever
    given: {beam.joist: true, beam.precast: false, cantilever: true}
    expect: not_applicable
  - {name: no bars given, given: {beam.joist: true, beam.precast: false, cantilever: false}, expect: undecided}
