clause: 9.7.3.8.1
title: Positive moment reinforcement at a simple support
kind: requirement
summary: A third of the span's bottom steel must enter a simple support by a set length; in a precast beam, to the middle of the bearing.
confirmed: text
formerly: [12.11.1]
constants:
  least_entry: {SI: 150 mm, US: 6 in, symbol: ℓmin, meaning: Length into the support}
for: support_face
applies:
  - {if: simple, else: the support is not simple}
  - {if: span_sags and not span.cantilever, else: this side has no positive-moment steel}
let:
  entry: {value: width / 2 if precast else least_entry, symbol: ℓmin, meaning: Length that the bars must enter by}
  # run: how far the bars pass the face. held_in_span: their other end is developed or lapped.
  As_direct:
    value: sum(bars.area for bars in bottom_bars if bars.run >= entry and bars.held_in_span)
    symbol: As,1
    meaning: Steel that enters that far
  # These stop short, but are lapped to bars that enter far enough (spliced_run).
  As_by_laps:
    value: sum(bars.As_lapped for bars in bottom_bars if bars.run < entry <= bars.spliced_run)
    symbol: As,2
    meaning: Steel that laps carry that far
  As_entering: {value: As_direct + As_by_laps, symbol: As, meaning: Steel that enters the support}
  As_needed: {value: As_positive / 3, symbol: "As,req", meaning: A third of the positive moment steel}
require: As_entering >= As_needed
says: "{As_entering} of bottom steel runs {entry} into {the_support}. A third of the span's {As_positive} must, which is {As_needed}."
examples:
  - name: a third just enters
    given: &si {beam.precast: false, simple: true, span_sags: true, span.cantilever: false, width: 400, As_positive: 1500,
      bottom_bars: [&bar {area: 500, held_in_span: true, run: 150, spliced_run: 150, As_lapped: 400}]}
    expect: {status: pass, demand: 500, capacity: 500}
  - {name: it stops short, given: {<<: *si, bottom_bars: [{<<: *bar, run: 149.7, spliced_run: 149.7}]}, expect: {capacity: 0}}
  - {name: under a third, given: {<<: *si, As_positive: 1503}, expect: fail}
  - {name: precast and at the middle, given: {<<: *si, beam.precast: true, bottom_bars: [{<<: *bar, run: 200}]}, expect: pass}
  - {name: precast and short of it, given: {<<: *si, beam.precast: true, bottom_bars: [{<<: *bar, run: 199.6}]}, expect: fail}
  - {name: carried in by a lap, given: {<<: *si, bottom_bars: [{<<: *bar, run: 50}]}, expect: {status: fail, capacity: 400}}
  - {name: a stub, given: {<<: *si, bottom_bars: [{<<: *bar, held_in_span: false}]}, expect: {status: fail, capacity: 0}}
  - {name: not a simple support, given: {<<: *si, simple: false}, expect: not_applicable}
  - {name: no sagging, given: {<<: *si, span_sags: false}, expect: not_applicable}
  - {name: an overhang, given: {<<: *si, span.cantilever: true}, expect: not_applicable}
  - name: a third just enters
    units: US
    given: &us {<<: *si, As_positive: 2.4, bottom_bars: [{area: 0.8, held_in_span: true, run: 6, spliced_run: 6}]}
    expect: {status: pass, demand: 0.8, capacity: 0.8}
  - name: it stops short
    units: US
    given: {<<: *us, bottom_bars: [{area: 0.8, held_in_span: true, run: 5.988, spliced_run: 5.988}]}
    expect: {status: fail, capacity: 0}
