clause: 9.7.7.1
title: Structural integrity of perimeter beams
kind: requirement
summary: >-
  A perimeter beam keeps a quarter of its bottom steel and a sixth of its top steel continuous, two bars at least of
  each, within closed stirrups over the whole clear span.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [7.13.2.2, 7.13.2.3]
constants:
  least_bars: {value: 2, symbol: nmin, meaning: Fewest continuous bars}
parts:
  # What (a) and (b) ask for. Only bars that meet 9.7.7.3 to 9.7.7.6 count as continuous.
  - for: span
    where: perimeter and needs_continuous_bars
    defines:
      bottom_needed_at_perimeter: {value: As_positive / 4, symbol: "As,req", meaning: Bottom steel that must be continuous}
      top_needed: {value: As_negative / 6, symbol: "As,req", meaning: Top steel that must be continuous}
      bottom_enough_at_perimeter:
        value: bottom_continuous >= bottom_needed_at_perimeter and bottom_count >= least_bars
        meaning: Enough bottom steel is continuous
      top_enough_at_perimeter:
        value: top_continuous >= top_needed and top_count >= least_bars
        meaning: Enough top steel is continuous
  - for: span
    where: not cantilever
    applies:
      - {if: perimeter, else: the beam is not on the perimeter}
      - {if: not precast, else: the beam is precast}
    require:
      all_of:
        bottom_area: bottom_continuous >= bottom_needed_at_perimeter
        top_area: top_continuous >= top_needed
        two_bars: min(bottom_count, top_count) >= least_bars
        stirrups: closed_throughout
    follows: [9.7.7.3, 9.7.7.4, 9.7.7.5, 9.7.7.6]
    says: >-
      In {the_span}, {bottom_continuous} of bottom steel and {top_continuous} of top steel are continuous. A perimeter beam needs
      {bottom_needed_at_perimeter} and {top_needed}, in at least two bars each, within closed stirrups over the clear span.
  # A cantilever has no positive steel to continue, so only (c) applies.
  - for: span
    where: cantilever and perimeter and not precast
    require: closed_throughout
    says: A perimeter cantilever needs closed stirrups over its whole length.
examples:
  - name: a quarter below and a sixth above
    given: &si {beam.perimeter: true, beam.precast: false, cantilever: false, closed_throughout: true, As_positive: 2000,
      As_negative: 3000, bottom_continuous: 500, top_continuous: 500, bottom_count: 2, top_count: 2}
    expect: {status: pass, bottom_needed_at_perimeter: 500, top_needed: 500, bottom_enough_at_perimeter: true,
      top_enough_at_perimeter: true}
  - {name: under a quarter, given: {<<: *si, As_positive: 2004}, expect: {status: fail, bottom_enough_at_perimeter: false}}
  - {name: under a sixth, given: {<<: *si, As_negative: 3006}, expect: {status: fail, top_enough_at_perimeter: false}}
  - {name: one bottom bar, given: {<<: *si, bottom_count: 1}, expect: {status: fail, bottom_enough_at_perimeter: false}}
  - {name: one top bar, given: {<<: *si, top_count: 1}, expect: {status: fail, top_enough_at_perimeter: false}}
  - {name: open stirrups, given: {<<: *si, closed_throughout: false}, expect: fail}
  - {name: a cantilever needs only the stirrups, given: &arm {<<: *si, cantilever: true, top_count: 0}, expect: {status: pass, top_needed: unknown}}
  - {name: and fails without them, given: {<<: *arm, closed_throughout: false}, expect: fail}
  - {name: a precast cantilever, given: {<<: *arm, beam.precast: true}, expect: not_applicable}
  - {name: an inner cantilever, given: {<<: *arm, beam.perimeter: false}, expect: not_applicable}
  - {name: precast, given: {<<: *si, beam.precast: true}, expect: not_applicable}
  - {name: an inner beam, given: {<<: *si, beam.perimeter: false}, expect: {status: not_applicable, top_needed: unknown}}
