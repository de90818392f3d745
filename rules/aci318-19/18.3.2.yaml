clause: 18.3.2
title: Continuous bars in ordinary moment frames
kind: requirement
summary: >-
  Two bars run the whole span on each face, the bottom ones a quarter of the greatest bottom steel, and are developed at
  the supports' faces.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.2.2]
parts:
  - for: continuous_bars
    where: frame == 'ordinary'
    defines:
      counts_in_ordinary:
        value: class_b_laps and ends_developed
        meaning: The bars are developed at both faces and any laps in them are Class B
  - for: span
    applies:
      - {if: frame == 'ordinary', else: the beam is not in an ordinary moment frame}
      - {if: in_frame, else: a cantilever is no part of the frame}
    let:
      n_top:
        value: sum(bars.n for bars in through_bars if bars.face == 'top' and bars.counts_in_ordinary)
        symbol: ntop
        meaning: Continuous top bars
      n_bottom:
        value: sum(bars.n for bars in through_bars if bars.face == 'bottom' and bars.counts_in_ordinary)
        symbol: nbot
        meaning: Continuous bottom bars
      As_continuous:
        value: sum(bars.area for bars in through_bars if bars.face == 'bottom' and bars.counts_in_ordinary)
        symbol: "As,cont"
        meaning: Their area
    require:
      all_of:
        bars: min(n_top, n_bottom) >= 2
        area: As_continuous >= As_bottom_most / 4
    says: >-
      In {the_span}, {n_top} top bars and {n_bottom} bottom bars ({As_continuous}) are continuous and developed at both faces.
      Each face needs 2, and the bottom needs {As_bottom_most / 4}.
examples:
  - name: two bars a face and a quarter of the bottom steel
    for: span
    given: &si {beam.frame: ordinary, in_frame: true, As_bottom_most: 4000, through_bars: [{face: top, n: 2, area: 1000,
      counts_in_ordinary: true}, {face: bottom, n: 2, area: 1000, counts_in_ordinary: true}]}
    expect: pass
  - {name: under a quarter, for: span, given: {<<: *si, As_bottom_most: 4008}, expect: fail}
  - name: one top bar counts
    for: span
    given: {<<: *si, through_bars: [{face: top, n: 1, area: 1000, counts_in_ordinary: true}, {face: top, n: 1, area: 1000,
      counts_in_ordinary: false}, {face: bottom, n: 2, area: 1000, counts_in_ordinary: true}]}
    expect: {status: fail, n_top: 1, n_bottom: 2, As_continuous: 1000}
  - name: the bottom bars do not count
    for: span
    given: {<<: *si, through_bars: [{face: top, n: 2, area: 1000, counts_in_ordinary: true}, {face: bottom, n: 2, area: 1000,
      counts_in_ordinary: false}]}
    expect: {status: fail, n_bottom: 0, As_continuous: 0}
  - {name: a cantilever, for: span, given: {<<: *si, in_frame: false}, expect: not_applicable}
  - {name: no frame, for: span, given: {<<: *si, beam.frame: none}, expect: not_applicable}
  - name: developed, with Class B laps
    for: continuous_bars
    given: &bars {beam.frame: ordinary, class_b_laps: true, ends_developed: true}
    expect: {counts_in_ordinary: true}
  - {name: a short lap, for: continuous_bars, given: {<<: *bars, class_b_laps: false}, expect: {counts_in_ordinary: false}}
  - name: not developed
    for: continuous_bars
    given: {<<: *bars, ends_developed: false}
    expect: {counts_in_ordinary: false}
  - {name: no frame, for: continuous_bars, given: {<<: *bars, beam.frame: none}, expect: {counts_in_ordinary: unknown}}
