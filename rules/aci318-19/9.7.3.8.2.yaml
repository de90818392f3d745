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
      enters:
        value: run >= least_entry and (not lateral or bar.developed)
        meaning: The bar enters far enough, and in a lateral system develops fy
      enters_by_lap:
        value: not enters and spliced_run >= least_entry and all(c.developed for c in continuations)
        meaning: The bar that it is lapped to does so instead
  - for: support_face
    applies:
      - {if: not simple, else: the support is simple}
      - {if: span_sags and not span.cantilever, else: this side has no positive-moment steel}
    let:
      As_direct:
        value: sum(b.area for b in bottom_bars if b.enters and b.held_in_span)
        symbol: As,1
        meaning: Steel that enters so
      As_by_laps:
        value: sum(b.As_lapped for b in bottom_bars if b.enters_by_lap)
        symbol: As,2
        meaning: Steel that laps carry in
      As_entering: {value: As_direct + As_by_laps, symbol: As, meaning: Steel that is anchored in the support}
      As_needed: {value: As_positive / 4, symbol: "As,req", meaning: A quarter of the positive moment steel}
    require: As_entering >= As_needed
    says: >-
      {As_entering} of bottom steel is anchored in {the_support}. A quarter of the span's {As_positive} must be, which is
      {As_needed}.
examples:
  - {name: gravity only, for: beam, given: {lateral_system: false, frame: none}, expect: {lateral: false}}
  - {name: declared, for: beam, given: {lateral_system: true, frame: none}, expect: {lateral: true}}
  - {name: in a frame, for: beam, given: {lateral_system: false, frame: ordinary}, expect: {lateral: true}}
  - name: a quarter just enters
    for: support_face
    given: &si {beam.lateral: false, simple: false, span_sags: true, span.cantilever: false, As_positive: 2000,
      bottom_bars: [{area: 500, starters: [], run: 150, spliced_area: 500, spliced_run: 150, end.lapped: false}]}
    expect: {status: pass, demand: 500, capacity: 500}
  - name: it stops short
    for: support_face
    given: {<<: *si, bottom_bars: [{area: 500, starters: [], run: 149.7, spliced_area: 500, spliced_run: 149.7, end.lapped: false}]}
    expect: {status: fail, capacity: 0}
  - {name: under a quarter, for: support_face, given: {<<: *si, As_positive: 2004}, expect: fail}
  - name: developed in a lateral system
    for: support_face
    given: {<<: *si, beam.lateral: true, bottom_bars: [{area: 500, starters: [], run: 400, spliced_area: 500, spliced_run: 400,
      end.lapped: false, bar.developed: true}]}
    expect: pass
  - name: not developed there
    for: support_face
    given: {<<: *si, beam.lateral: true, bottom_bars: [{area: 500, starters: [], run: 400, spliced_area: 500, spliced_run: 400,
      end.lapped: false, bar.developed: false}]}
    expect: fail
  - name: carried in by a lap
    for: support_face
    given: {<<: *si, bottom_bars: [{area: 500, starters: [], run: 50, spliced_area: 400, spliced_run: 150, end.lapped: true,
      carriers: []}]}
    expect: {status: fail, capacity: 400}
  - name: by a bar that is not developed
    for: support_face
    given: {<<: *si, beam.lateral: true, bottom_bars: [{area: 500, starters: [], run: 50, spliced_area: 500, spliced_run: 160,
      end.lapped: true, carriers: [{developed: false}]}]}
    expect: {status: fail, capacity: 0}
  - name: a stub that is not developed in the span
    for: support_face
    given: {<<: *si, bottom_bars: [{area: 500, run: 150, starters: [{developed: false}]}]}
    expect: {status: fail, capacity: 0}
  - {name: a simple support, for: support_face, given: {<<: *si, simple: true}, expect: not_applicable}
  - {name: no sagging, for: support_face, given: {<<: *si, span_sags: false}, expect: not_applicable}
  - {name: an overhang, for: support_face, given: {<<: *si, span.cantilever: true}, expect: not_applicable}
  - name: a quarter just enters
    for: support_face
    units: US
    given: &us {beam.lateral: false, simple: false, span_sags: true, span.cantilever: false, As_positive: 3.2,
      bottom_bars: [{area: 0.8, starters: [], run: 6, spliced_area: 0.8, spliced_run: 6, end.lapped: false}]}
    expect: {status: pass, demand: 0.8, capacity: 0.8}
  - name: it stops short
    for: support_face
    units: US
    given: {<<: *us, bottom_bars: [{area: 0.8, starters: [], run: 5.988, spliced_area: 0.8, spliced_run: 5.988, end.lapped: false}]}
    expect: {status: fail, capacity: 0}
