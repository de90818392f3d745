clause: 9.7.7.2
title: Structural integrity of other beams
kind: requirement
summary: Any other beam either keeps a quarter of its bottom steel continuous, two bars at least, or has closed stirrups over the clear span.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.5]
constants:
  least_bars: {value: 2, symbol: nmin, meaning: Fewest continuous bars}
parts:
  # What (a) asks for. Only bars that meet 9.7.7.3 to 9.7.7.6 count as continuous.
  - for: span
    where: needs_continuous_bars
    defines:
      bottom_needed: {value: As_positive / 4, symbol: "As,req", meaning: Bottom steel that must be continuous}
      bottom_enough:
        value: bottom_continuous >= bottom_needed and bottom_count >= least_bars
        meaning: Enough bottom steel is continuous
  - for: span
    applies:
      - {if: not perimeter, else: the beam is on the perimeter}
      - {if: not precast, else: the beam is precast}
      - {if: not joist, else: "the beam is a joist, which 9.8.1.6 checks"}
      - {if: not cantilever, else: a cantilever has no positive steel to continue}
      - {if: needs_continuous_bars, else: closed stirrups cover the span}
    require:
      any_of:
        a:
          all_of: [bottom_continuous >= bottom_needed, bottom_count >= least_bars]
        b: closed_throughout
    says: >-
      In {the_span}, {bottom_continuous} of bottom steel is continuous. It needs either (a) {bottom_needed}, in at least two bars,
      or (b) closed stirrups over the clear span.
  # Where closed stirrups cover the span, (b) is met and the bars need not be traced.
  - for: span
    where: not perimeter and not precast and not joist and not cantilever and not needs_continuous_bars
    require:
      any_of:
        b: closed_throughout
    says: Closed stirrups over the whole of {the_span} provide its integrity.
examples:
  - name: a quarter is continuous
    given: &si {beam.perimeter: false, beam.precast: false, beam.joist: false, cantilever: false, closed_throughout: false,
      As_positive: 2000, bottom_continuous: 500, bottom_count: 2}
    expect: {status: pass, options: {a: pass, b: fail}, bottom_needed: 500, bottom_enough: true}
  - {name: just under, given: {<<: *si, bottom_continuous: 499}, expect: {status: fail, bottom_enough: false}}
  - {name: one bar, given: {<<: *si, bottom_count: 1}, expect: {status: fail, bottom_enough: false}}
  - name: closed stirrups
    given: {<<: *si, closed_throughout: true}
    expect: {status: pass, options: {b: pass}, bottom_needed: unknown}
  - {name: neither route, given: {<<: *si, needs_continuous_bars: false}, expect: fail}
  - {name: a perimeter beam, given: {<<: *si, beam.perimeter: true}, expect: not_applicable}
  - {name: precast, given: {<<: *si, beam.precast: true}, expect: not_applicable}
  - {name: a joist, given: {<<: *si, beam.joist: true}, expect: not_applicable}
  - {name: a cantilever, given: {<<: *si, cantilever: true}, expect: not_applicable}
  - name: either route suffices
    given: {<<: *si, needs_continuous_bars: true, bottom_count: 1, closed_throughout: true}
    expect: {status: pass, options: {a: fail, b: pass}}
