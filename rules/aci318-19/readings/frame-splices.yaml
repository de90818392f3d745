clause: frame-splices
title: How far a splice lies from where the beam may yield
kind: definition
summary: >-
  The distance runs from the nearest end of a splice to a support's face or a named yield section. A splice inside a support
  has none. A splice that lies wholly out on a cantilever is no splice of the frame.
parts:
  - for: lap
    where: frame == 'special'
    defines:
      to_hinge:
        value: to_yield_section(span.place, layout, x0, x1)
        symbol: ℓs
        meaning: From the lap to the nearest joint or section that may yield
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
