clause: straight-bars
title: Bars that cannot run straight through a support
kind: requirement
summary: >-
  Bars run straight. Bottom bars keep the level of the span that holds most of them, and do not count in a span too shallow
  to hold them. Bars that fill the corners of a wide web cannot also lie inside the stirrups of a narrower one.
constants:
  sideways: {SI: 25 mm, US: 1 in, meaning: Distance by which a bar can be eased sideways within a support}
  corners: 2
parts:
  - for: termination
    where: blocked
    require: False
    unmet: undecided
    says: Run straight on, {the_bars} would leave the concrete at {the_support}, so they are not counted beyond it.
    review: End these bars in the support where the depth changes, and give the shallower span bottom bars of its own.
  - for: width_change
    applies:
      - {if: n >= corners and layer == 1, else: the bars need not lie in the corners}
      - {if: n_wider_only < corners, else: the wider web has corner bars of its own}
    let:
      shift: {value: (bw_wider - bw_narrower) / 2, symbol: e, meaning: Step between the sides of the two webs}
    require: shift <= sideways
    unmet: undecided
    says: >-
      At {the_support} the web changes from {bw_wider} to {bw_narrower} wide, so the outer ones of {the_bars} must move {shift}
      sideways to stay in the stirrups' corners. Straight bars can move {sideways}.
    review: Bars cannot run straight through this change of width. Give the wider web its own corner bars, or detail a crank.
examples:
  - {name: into a shallower span, for: termination, given: {blocked: true}, expect: undecided}
  - {name: any other end, for: termination, given: {blocked: false}, expect: not_applicable}
  - name: a slight change of width
    for: width_change
    given: &si {n: 2, layer: 1, n_wider_only: 0, bw_wider: 350, bw_narrower: 300}
    expect: {status: pass, demand: 25}
  - {name: just more, for: width_change, given: &more {<<: *si, bw_wider: 350.2}, expect: undecided}
  - {name: one corner bar of its own, for: width_change, given: {<<: *more, n_wider_only: 1}, expect: undecided}
  - {name: two, for: width_change, given: {<<: *more, n_wider_only: 2}, expect: not_applicable}
  - {name: a single bar, for: width_change, given: {<<: *more, n: 1}, expect: not_applicable}
  - {name: an inner layer, for: width_change, given: {<<: *more, layer: 2}, expect: not_applicable}
  - {name: a slight change, for: width_change, units: US, given: {<<: *si, bw_wider: 14, bw_narrower: 12}, expect: pass}
  - {name: just more, for: width_change, units: US, given: {<<: *si, bw_wider: 14.01, bw_narrower: 12}, expect: undecided}
