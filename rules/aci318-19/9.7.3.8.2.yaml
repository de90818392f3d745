clause: 9.7.3.8.2
title: Positive moment reinforcement at other supports
kind: requirement
summary: A quarter of the span's bottom steel must enter any other support by a set length, and in a lateral system must develop fy at its face.
confirmed: text
formerly: [12.11.1, 12.11.2]
constants:
  least_entry: {SI: 150 mm, US: 6 in, symbol: ℓmin, meaning: Length into the support}
parts:
  - for: passing_bar
    where: face == 'bottom'
    defines:
      # run: how far the bars pass the face. spliced_run: how far the bars that they are lapped to (continuations) pass it.
      enters:
        value: run >= least_entry and (not lateral or bar.developed)
        meaning: The bar enters far enough, and in a lateral system develops fy
      enters_by_lap:
        value: not enters and spliced_run >= least_entry and all(bar.developed for bar in continuations)
        meaning: The bar that it is lapped to does so instead
  - for: support_face
    applies:
      - {if: not simple, else: the support is simple}
      - {if: span_sags and not span.cantilever, else: this side has no positive-moment steel}
    let:
      # held_in_span: the bars' other end is developed or lapped.
      As_direct:
        value: sum(bars.area for bars in bottom_bars if bars.enters and bars.held_in_span)
        symbol: As,1
        meaning: Steel that enters far enough itself
      As_by_laps:
        value: sum(bars.As_lapped for bars in bottom_bars if bars.enters_by_lap)
        symbol: As,2
        meaning: Steel that laps carry in
      As_entering: {value: As_direct + As_by_laps, symbol: As, meaning: Steel that is anchored in the support}
      As_needed: {value: As_positive / 4, symbol: "As,req", meaning: A quarter of the positive moment steel}
    require: As_entering >= As_needed
    says: >-
      A quarter of the span's bottom steel, {As_needed}, must run {least_entry} into {the_support}, and in a lateral system must
      develop fy at its face. {As_entering} does.
examples:
  - name: a quarter just enters
    given: &si {beam.lateral: false, simple: false, span_sags: true, span.cantilever: false, As_positive: 2000,
      bottom_bars: [&bar {face: bottom, area: 500, held_in_span: true, run: 150, spliced_run: 150, As_lapped: 400, continuations: []}]}
    expect: {status: pass, demand: 500, capacity: 500}
  - {name: it stops short, given: {<<: *si, bottom_bars: [{<<: *bar, run: 149.7, spliced_run: 149.7}]}, expect: {capacity: 0}}
  - {name: under a quarter, given: {<<: *si, As_positive: 2004}, expect: fail}
  - name: developed in a lateral system
    given: {<<: *si, beam.lateral: true, bottom_bars: [{<<: *bar, bar.developed: true}]}
    expect: pass
  - name: not developed there
    given: {<<: *si, beam.lateral: true, bottom_bars: [{<<: *bar, bar.developed: false, As_lapped: 0}]}
    expect: {status: fail, capacity: 0}
  - {name: carried in by a lap, given: {<<: *si, bottom_bars: [{<<: *bar, run: 50}]}, expect: {status: fail, capacity: 400}}
  - name: by a bar that is not developed
    given: {<<: *si, beam.lateral: true, bottom_bars: [{<<: *bar, run: 50, continuations: [{developed: false}]}]}
    expect: {status: fail, capacity: 0}
  - {name: a stub, given: {<<: *si, bottom_bars: [{<<: *bar, held_in_span: false}]}, expect: {status: fail, capacity: 0}}
  - {name: a simple support, given: {<<: *si, simple: true}, expect: not_applicable}
  - {name: no sagging, given: {<<: *si, span_sags: false}, expect: not_applicable}
  - {name: an overhang, given: {<<: *si, span.cantilever: true}, expect: not_applicable}
  - {name: top bars do not enter, for: passing_bar, given: {face: top, run: 150, beam.lateral: false}, expect: {enters: unknown}}
  - {name: just enters, for: passing_bar, units: US, given: &us {face: bottom, run: 6, beam.lateral: false}, expect: {enters: true}}
  - {name: stops short, for: passing_bar, units: US, given: {<<: *us, run: 5.988}, expect: {enters: false}}
