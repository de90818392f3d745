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
    says: >-
      In {the_span}, {bottom_continuous} of bottom steel and {top_continuous} of top steel are continuous. A perimeter beam needs
      {bottom_needed_at_perimeter} and {top_needed}, in at least two bars each, within closed stirrups over the clear span.
  - for: span
    where: cantilever and perimeter and not precast
    require: closed_throughout
    says: A perimeter cantilever needs closed stirrups over its whole length.
examples:
  - name: a quarter below and a sixth above
    for: span
    given: &si {beam.perimeter: true, beam.precast: false, beam.support_faces: [{x: -200, As_negative: 9000}, {x: 200,
      As_negative: 3000}, {x: 6200, As_negative: 2000}], cantilever: false, closed_throughout: true, x0: 200, x1: 6200,
      As_positive: 2000, strands: [{face: top, n: 2, area: 500, sound: true}, {face: bottom, n: 2, area: 500,
      sound: true}]}
    expect: {status: pass, bottom_needed: 500, top_needed: 500, bottom_short: false, top_short: false}
  - {name: under a quarter, for: span, given: {<<: *si, As_positive: 2004}, expect: {status: fail, bottom_short: true}}
  - name: under a sixth
    for: span
    given: {<<: *si, beam.support_faces: [{x: 6200, As_negative: 3006}, {x: 6600, As_negative: 9000}]}
    expect: {status: fail, top_needed: 501, top_short: true}
  - name: one sound bottom bar
    for: span
    given: {<<: *si, strands: [{face: top, n: 3, area: 700, sound: true}, {face: bottom, n: 1, area: 500, sound: true},
      {face: bottom, n: 2, area: 500, sound: false}]}
    expect: {status: fail, bottom_count: 1, bottom_continuous: 500, bottom_short: true}
  - name: one sound top bar
    for: span
    given: {<<: *si, strands: [{face: top, n: 1, area: 500, sound: true}, {face: top, n: 2, area: 500, sound: false},
      {face: bottom, n: 3, area: 700, sound: true}]}
    expect: {status: fail, top_count: 1, top_continuous: 500, top_short: true}
  - {name: open stirrups, for: span, given: {<<: *si, closed_throughout: false}, expect: fail}
  - name: a cantilever needs only the stirrups
    for: span
    given: {<<: *si, cantilever: true}
    expect: {status: pass, bottom_needed: unknown}
  - name: precast
    for: span
    given: {<<: *si, beam.precast: true}
    expect: {status: not_applicable, relies_on_strands: false}
  - name: an inner beam with closed stirrups
    for: span
    given: {<<: *si, beam.perimeter: false}
    expect: {status: not_applicable, relies_on_strands: false}
  - name: one without
    for: span
    given: {<<: *si, beam.perimeter: false, closed_throughout: false}
    expect: {top_needed: 0, top_short: false}
  - name: a sound strand
    for: strand
    given: &si2 {in_core: true, anchored: true, hooks_tied: true, well_placed: true, well_lapped: true}
    expect: {sound: true}
  - {name: a hook without its ties, for: strand, given: {<<: *si2, hooks_tied: false}, expect: {sound: false}}
  - {name: outside the column core, for: strand, given: {<<: *si2, in_core: false}, expect: {sound: false}}
  - {name: not anchored, for: strand, given: {<<: *si2, anchored: false}, expect: {sound: false}}
  - {name: spliced in the wrong place, for: strand, given: {<<: *si2, well_placed: false}, expect: {sound: false}}
  - {name: a short lap, for: strand, given: {<<: *si2, well_lapped: false}, expect: {sound: false}}
