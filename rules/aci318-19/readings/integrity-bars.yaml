clause: integrity-bars
title: Bars that structural integrity relies on
kind: definition
summary: >-
  Continuous bars count toward 9.7.7.1 and 9.7.7.2 only if they are sound, which means that they meet 9.7.7.3 to 9.7.7.6.
  Those four clauses bind only the bars that are relied on, so they fail only where too few sound bars are left.
parts:
  - for: span
    defines:
      closed_throughout:
        value: all(zone.closed for zone in zones_between(stirrups, x0, x1))
        meaning: Closed stirrups cover the clear span
      needs_continuous_bars:
        value: not precast and not cantilever and (perimeter or not (joist or closed_throughout))
        meaning: Integrity rests on continuous bars
        formerly: relies_on_strands
  - for: span
    where: needs_continuous_bars
    defines:
      continuous: {value: "bars_through_supports(steel, place)", meaning: The continuous bars, formerly: strands}
      As_positive: {value: "most_steel(steel, place, 'bottom')", symbol: "As,max", meaning: Greatest bottom steel in the span}
      As_negative: {value: "top_steel_at_supports(steel, place)", symbol: "As,top", meaning: Greatest top steel at its supports}
      bottom_continuous:
        value: sum(bars.area for bars in continuous if bars.face == 'bottom' and bars.sound)
        symbol: As,cont
        meaning: Bottom steel that is continuous
      bottom_count:
        value: sum(bars.n for bars in continuous if bars.face == 'bottom' and bars.sound)
        symbol: n
        meaning: Bottom bars that are continuous
      top_continuous:
        value: sum(bars.area for bars in continuous if bars.face == 'top' and bars.sound)
        symbol: As,cont
        meaning: Top steel that is continuous
      top_count:
        value: sum(bars.n for bars in continuous if bars.face == 'top' and bars.sound)
        symbol: n
        meaning: Top bars that are continuous
      bottom_short:
        value: not (bottom_enough_at_perimeter if perimeter else bottom_enough)
        meaning: Too little bottom steel is sound
      top_short: {value: perimeter and not top_enough_at_perimeter, meaning: Too little top steel is sound}
  - for: continuous_bars
    defines:
      suit_the_frame: {value: frame != 'special' or confined_laps, meaning: In a special frame their laps meet 18.6.3.3}
      sound:
        value: in_core and anchored and hooks_tied and well_placed and class_b_laps and suit_the_frame
        meaning: The bars count for integrity
      relied_on:
        value: span.bottom_short if face == 'bottom' else span.top_short
        meaning: Without these bars their face may have too little
  - for: span
    where: joist and not precast and not cantilever
    defines:
      joist_bars: {value: "bars_through_supports(steel, place)", meaning: The continuous bars}
examples:
  - name: open stirrups
    for: span
    given: &span {beam.precast: false, beam.perimeter: false, beam.joist: false, cantilever: false, closed_throughout: false}
    expect: {needs_continuous_bars: true}
  - name: closed stirrups
    for: span
    given: {<<: *span, closed_throughout: true}
    expect: {needs_continuous_bars: false, bottom_count: unknown}
  - {name: a joist, for: span, given: {<<: *span, beam.joist: true}, expect: {needs_continuous_bars: false}}
  - {name: precast, for: span, given: {<<: *span, beam.precast: true}, expect: {needs_continuous_bars: false}}
  - {name: a cantilever, for: span, given: {<<: *span, cantilever: true}, expect: {needs_continuous_bars: false}}
  - name: only sound bars count
    for: span
    given: &bars
      <<: *span
      beam.perimeter: true
      closed_throughout: true
      As_positive: 2000
      As_negative: 3000
      continuous:
        - {face: bottom, n: 2, area: 500, sound: true}
        - {face: bottom, n: 1, area: 300, sound: false}
        - {face: top, n: 3, area: 450, sound: true}
        - {face: top, n: 4, area: 200, sound: false}
    expect: {bottom_continuous: 500, bottom_count: 2, top_continuous: 450, top_count: 3, bottom_short: false, top_short: true}
  - {name: enough on top, for: span, given: {<<: *bars, As_negative: 2700}, expect: {top_short: false}}
  - name: an inner beam needs none on top
    for: span
    given: {<<: *bars, beam.perimeter: false, closed_throughout: false, As_positive: 2004}
    expect: {bottom_short: true, top_short: false}
  - name: sound bars
    for: continuous_bars
    given: &sound {beam.frame: none,
      in_core: true, anchored: true, hooks_tied: true, well_placed: true, class_b_laps: true, face: bottom,
      span.bottom_short: true, span.top_short: false}
    expect: {sound: true, relied_on: true}
  - {name: spare top bars, for: continuous_bars, given: {<<: *sound, face: top}, expect: {relied_on: false}}
  - {name: outside the column core, for: continuous_bars, given: {<<: *sound, in_core: false}, expect: {sound: false}}
  - {name: not anchored, for: continuous_bars, given: {<<: *sound, anchored: false}, expect: {sound: false}}
  - {name: a hook without its ties, for: continuous_bars, given: {<<: *sound, hooks_tied: false}, expect: {sound: false}}
  - {name: spliced in the wrong place, for: continuous_bars, given: {<<: *sound, well_placed: false}, expect: {sound: false}}
  - {name: a short lap, for: continuous_bars, given: {<<: *sound, class_b_laps: false}, expect: {sound: false}}
  - {name: a joist needs its bars, for: span, given: &joist {beam.joist: true, beam.precast: false, cantilever: false}, expect: {joist_bars: unknown}}
  - {name: a precast joist, for: span, given: {<<: *joist, beam.precast: true}, expect: {joist_bars: unknown}}
  - {name: the cantilever of a joist, for: span, given: {<<: *joist, cantilever: true}, expect: {joist_bars: unknown}}
  - {name: a beam has none, for: span, given: {<<: *joist, beam.joist: false}, expect: {joist_bars: unknown}}
  - {name: lapped in a special joint, for: continuous_bars, given: &joint {<<: *sound, beam.frame: special, confined_laps: false}, expect: {sound: false}}
  - {name: clear of it, for: continuous_bars, given: {<<: *joint, confined_laps: true}, expect: {sound: true}}
