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
    require: not blocked
    unmet: undecided
    says: Run straight on, {the_bars} would leave the concrete at {the_support}, so they are not counted beyond it.
    review: End these bars in the support where the depth changes, and give the shallower span bottom bars of its own.
  - for: width_change
    applies:
      - {if: n > 1 and layer <= 1, else: the bars need not lie in the corners}
      - {if: n_wider_only < corners, else: the wider web has corner bars of its own}
    let:
      shift: {value: (bw_wider - bw_narrower) / 2, symbol: e, meaning: Step between the sides of the two webs}
    require: shift <= sideways
    unmet: undecided
    says: >-
      At {the_support} the web changes from {bw_wider} to {bw_narrower} wide, so the outer ones of {the_bars} must move {shift}
      sideways to stay in the stirrups' corners. Straight bars can move {sideways}.
    review: Bars cannot run straight through this change of width. Give the wider web its own corner bars, or detail a crank.
