clause: frame-splices
title: How far a splice lies from where the beam may yield
kind: definition
summary: >-
  The distance runs from the nearest end of a splice to a support's face or a named yield section. A splice inside a support
  has none. A splice that lies wholly out on a cantilever is no splice of the frame. An overlap in the clear span is a
  splice, whatever the moment, if the other bars there fall short of 18.6.3.1 or 18.6.3.2.
parts:
  - for: [lap, overlap]
    where: frame == 'special'
    defines:
      to_hinge:
        value: to_yield_section(span.place, layout, x0, x1)
        symbol: ℓs
        meaning: From the lap to the nearest joint or section that may yield
      zones: {value: "zones_between(stirrups, x0, x1)", meaning: The stirrups along the lap}
      s_step: {value: "widest_step(stirrups, x0, x1)", symbol: s, meaning: Widest step from one zone to the next}
      # Stirrups that are not hoops count as none, and so as infinitely far apart.
      s_widest:
        value: max(max(zone.s if zone.hoop else inf for zone in zones), s_step)
        symbol: s
        meaning: Widest hoop spacing along the lap
  - for: span
    where: frame == 'special' and in_frame
    defines:
      overlaps: {value: "find_overlaps(steel, place)", meaning: The overlaps in the clear span}
  - for: overlap
    defines:
      Mn_through:
        value: doubly_reinforced(section.As, section.d, 0 * section.As, section.d, section.shape, materials)
        symbol: Mn
        meaning: Moment strength of the bars that run on through the overlap
      others_fall_short:
        value: section.As < section.As_min or Mn_through < span.Mn_least
        meaning: Those bars alone have too little area or strength
      keeps_minimum:
        value: others_fall_short and not any(lap.is_splice for lap in laps)
        meaning: The overlap is a splice only because the minimum steel relies on it
  - for: coupler
    where: seismic_detailing
    defines:
      to_hinge:
        value: to_yield_section(span.place, layout, x, x)
        symbol: ℓs
        meaning: From the splice to the nearest joint or section that may yield
      special_splice:
        value: span.may_yield or (frame == 'special' and (span.in_frame or in_support))
        meaning: The splice must suit a special moment frame
examples:
  - {name: a lap outside a special frame, for: lap, given: {beam.frame: ordinary}, expect: {to_hinge: unknown}}
  - {name: a lap needs its span, for: lap, given: {beam.frame: special}, expect: {to_hinge: unknown}}
  - name: a coupler in a special frame
    for: coupler
    given: &si {beam.seismic_detailing: true, beam.frame: special, span.in_frame: true, span.may_yield: false, in_support: false}
    expect: {special_splice: true}
  - {name: on its overhang, for: coupler, given: {<<: *si, span.in_frame: false}, expect: {special_splice: false}}
  - name: in the joint beside the overhang
    for: coupler
    given: {<<: *si, span.in_frame: false, in_support: true}
    expect: {special_splice: true}
  - {name: an intermediate frame, for: coupler, given: {<<: *si, beam.frame: intermediate}, expect: {special_splice: false}}
  - name: a gravity beam that may yield
    for: coupler
    given: {<<: *si, beam.frame: none, span.may_yield: true}
    expect: {special_splice: true}
  - {name: no seismic detailing, for: coupler, given: {<<: *si, beam.seismic_detailing: false}, expect: {to_hinge: unknown}}
  - name: the other bars just suffice
    for: overlap
    given: &overlap {beam.frame: special, section.As: 800, section.As_min: 800, Mn_through: 100, span.Mn_least: 100, laps: []}
    expect: {keeps_minimum: false}
  - {name: too little area, for: overlap, given: &needed {<<: *overlap, section.As_min: 801}, expect: {keeps_minimum: true}}
  - {name: too little strength, for: overlap, given: {<<: *overlap, Mn_through: 99}, expect: {keeps_minimum: true}}
  - {name: a splice already, for: overlap, given: {<<: *needed, laps: [{is_splice: true}]}, expect: {keeps_minimum: false}}
  - {name: a span of a special frame, for: span, given: {beam.frame: special, in_frame: true}, expect: {overlaps: unknown}}
  - {name: a cantilever, for: span, given: {beam.frame: special, in_frame: false}, expect: {overlaps: unknown}}
  - {name: a span of another frame, for: span, given: {beam.frame: ordinary}, expect: {overlaps: unknown}}
  - {name: hoops along a lap, for: lap, given: &lap {beam.frame: special, zones: [{hoop: true, s: 100}], s_step: 0}, expect: {s_widest: 100}}
  - {name: a wider step between zones, for: lap, given: {<<: *lap, s_step: 120}, expect: {s_widest: 120}}
  - {name: stirrups that are not hoops, for: lap, given: {<<: *lap, zones: [{hoop: false, s: 100}]}, expect: {s_widest: inf}}
