clause: 18.14.3.2
title: Gravity beams in seismic design categories D to F
kind: requirement
summary: >-
  A beam outside the lateral system has the longitudinal reinforcement of a special frame beam (18.6.3.1), and stirrups at no more
  than half of d along its whole length.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.13.3.1]
parts:
  - for: span
    applies:
      - {if: high_category, else: "the beam is not in seismic design category D, E or F"}
      - {if: gravity_member and not cantilever, else: the span is part of a frame or a cantilever}
    require: min(n_top_through, n_bottom_through) >= 2
    says: >-
      In {the_span}, {n_top_through} top bars and {n_bottom_through} bottom bars are continuous and anchored. In category
      {seismic_category} each face needs 2.
  - for: frame_section
    where: span.gravity_member
    applies:
      - {if: high_category, else: "the beam is not in seismic design category D, E or F"}
    let:
      n_top: {value: sum(bars.group.n for bars in top_groups if bars.anchored), symbol: ntop, meaning: Anchored top bars}
      n_bottom: {value: sum(bars.group.n for bars in bottom_groups if bars.anchored), symbol: nbot, meaning: Anchored bottom bars}
    require:
      all_of:
        top_least: As_top >= top.As_min
        bottom_least: As_bottom >= bottom.As_min
        top_most: top.As <= rho_seismic * span.bw * top.d
        bottom_most: bottom.As <= rho_seismic * span.bw * bottom.d
        two_bars: min(n_top, n_bottom) >= 2
    says: >-
      At x = {x} the top has {As_top} of anchored steel, and the bottom {As_bottom}. In category {seismic_category} they need
      {top.As_min} and {bottom.As_min}, each in 2 bars or more, and neither ratio may exceed {rho_seismic}.
  - for: frame_length
    where: span.gravity_member and zone.present
    applies:
      - {if: high_category, else: "the beam is not in seismic design category D, E or F"}
    require: s <= d / 2
    says: Around x = {x} the stirrups are {s} apart. In category {seismic_category} they may be at most {d / 2} apart.
  - for: frame_length
    where: span.gravity_member
    applies:
      - {if: high_category, else: "the beam is not in seismic design category D, E or F"}
    require: zone.present
    says: In category {seismic_category} a beam needs stirrups along its whole length, and so around x = {x}.
examples:
  - name: two bars a face
    for: span
    given: &span {beam.high_category: true, gravity_member: true, cantilever: false, n_top_through: 2, n_bottom_through: 3}
    expect: {status: pass, demand: 2}
  - {name: one bottom bar, for: span, given: {<<: *span, n_bottom_through: 1}, expect: fail}
  - {name: a frame span, for: span, given: {<<: *span, gravity_member: false}, expect: not_applicable}
  - {name: a lower category, for: span, given: {<<: *span, beam.high_category: false}, expect: not_applicable}
  - name: at every limit
    for: frame_section
    given: &si {beam.high_category: true, beam.rho_seismic: 0.025, span.gravity_member: true, span.bw: 300, top.d: 500,
      bottom.d: 500, top.As_min: 500, bottom.As_min: 500, top.As: 3750, bottom.As: 3750, As_top: 500, As_bottom: 500,
      top_groups: [{group.n: 2, anchored: true}], bottom_groups: [{group.n: 2, anchored: true}]}
    expect: pass
  - {name: too much on top, for: frame_section, given: {<<: *si, top.As: 3757.5}, expect: fail}
  - {name: too much below, for: frame_section, given: {<<: *si, bottom.As: 3757.5}, expect: fail}
  - {name: too little anchored on top, for: frame_section, given: {<<: *si, As_top: 499}, expect: fail}
  - {name: too little anchored below, for: frame_section, given: {<<: *si, As_bottom: 499}, expect: fail}
  - name: one anchored bar a face
    for: frame_section
    given: {<<: *si, top_groups: &one [{group.n: 1, anchored: true}, {group.n: 1, anchored: false}], bottom_groups: *one}
    expect: {status: fail, n_top: 1, n_bottom: 1, demand: 2}
  - {name: a frame span, for: frame_section, given: {<<: *si, span.gravity_member: false}, expect: not_applicable}
  - {name: a lower category, for: frame_section, given: {<<: *si, beam.high_category: false}, expect: not_applicable}
  - name: half of d
    for: frame_length
    given: &length {beam.high_category: true, span.gravity_member: true, zone.present: true, d: 540, s: 270}
    expect: pass
  - {name: no stirrups, for: frame_length, given: &bare {<<: *length, zone.present: false}, expect: fail}
  - {name: none in a lower category, for: frame_length, given: {<<: *bare, beam.high_category: false}, expect: not_applicable}
  - {name: just wider, for: frame_length, given: {<<: *length, s: 270.5}, expect: fail}
  - {name: half of d, for: frame_length, units: US, given: {<<: *length, d: 21, s: 10.5}, expect: pass}
  - {name: a frame span, for: frame_length, given: {<<: *length, span.gravity_member: false}, expect: not_applicable}
  - {name: a lower category, for: frame_length, given: {<<: *length, beam.high_category: false}, expect: not_applicable}
  - {name: a cantilever, for: span, given: {<<: *span, cantilever: true}, expect: not_applicable}
