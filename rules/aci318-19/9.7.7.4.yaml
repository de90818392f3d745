clause: 9.7.7.4
title: Integrity reinforcement at noncontinuous supports
kind: requirement
summary: >-
  The continuous bars that 9.7.7.1 or 9.7.7.2 relies on must develop fy at the face of a support where they stop.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.1, 7.13.2.2]
parts:
  - for: continuous_bars
    defines:
      anchored: {value: all(bar.developed for bar in anchorages), meaning: The bars are developed where they stop}
  - for: span
    where: needs_continuous_bars
    # relied_on: without these bars, too little steel would be continuous (readings/integrity-bars.yaml).
    require: all(bars.anchored for bars in continuous if bars.relied_on)
    says: The continuous bars that {the_span} relies on must develop fy at the face of an end support.
examples:
  - name: only spare bars are short
    for: span
    given: &si {needs_continuous_bars: true, continuous: [{relied_on: true, anchored: true}, {relied_on: false, anchored: false}]}
    expect: pass
  - {name: needed bars are, for: span, given: {<<: *si, continuous: [{relied_on: true, anchored: false}]}, expect: fail}
  - {name: closed stirrups serve instead, for: span, given: {<<: *si, needs_continuous_bars: false}, expect: not_applicable}
  - {name: developed at both ends, given: {anchorages: [{developed: true}, {developed: true}]}, expect: {anchored: true}}
  - {name: at one only, given: {anchorages: [{developed: true}, {developed: false}]}, expect: {anchored: false}}
