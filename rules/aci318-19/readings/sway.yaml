clause: sway
title: A frame beam needs its sway
kind: requirement
summary: >-
  A beam of a moment frame has not been checked for the earthquake until its forces hold the frame's sway. With loads, that
  means end moments of case E on every span, or of case W in an ordinary frame.
parts:
  - for: span
    applies:
      - {if: frame != 'none', else: the beam is not in a moment frame}
      - {if: loads_given and not forces_given, else: the beam is not given by its loads}
      - {if: in_frame, else: a cantilever is no part of the frame}
    require: sways_under_E or (frame == 'ordinary' and sways_under_W)
    unmet: undecided
    says: "{the_span} is part of a moment frame, so its loads must include the end moments from sway."
    review: >-
      This frame span has no sway moments. Add a load of `case: E` with its `span`, `M_left` and `M_right`, or give the forces
      from the frame's analysis.
  - for: beam
    where: gravity_only and frame in ('intermediate', 'special')
    require: not any(s.in_frame for s in spans)
    unmet: undecided
    says: The beam is part of a seismic frame, so its forces must include a combination with earthquake.
    review: None of the combinations in the force table holds an earthquake. Export the seismic combinations too.
examples:
  - name: earthquake end moments
    for: span
    given: &si {beam.frame: special, beam.loads_given: true, beam.forces_given: false, in_frame: true, sways_under_E: true,
      sways_under_W: true}
    expect: pass
  - {name: wind alone, for: span, given: {<<: *si, sways_under_E: false}, expect: undecided}
  - {name: wind in an ordinary frame, for: span, given: {<<: *si, sways_under_E: false, beam.frame: ordinary}, expect: pass}
  - name: neither
    for: span
    given: {<<: *si, sways_under_E: false, sways_under_W: false, beam.frame: ordinary}
    expect: undecided
  - {name: no frame, for: span, given: {<<: *si, beam.frame: none}, expect: not_applicable}
  - {name: given forces, for: span, given: {<<: *si, beam.forces_given: true}, expect: not_applicable}
  - {name: a drawing alone, for: span, given: {<<: *si, beam.loads_given: false}, expect: not_applicable}
  - {name: a cantilever, for: span, given: {<<: *si, in_frame: false}, expect: not_applicable}
  - name: a table of gravity combinations
    for: beam
    given: &table {frame: special, gravity_only: true, spans: [{in_frame: true}]}
    expect: undecided
  - {name: on a lone cantilever, for: beam, given: {<<: *table, spans: [{in_frame: false}]}, expect: pass}
  - {name: a table with earthquake, for: beam, given: {<<: *table, gravity_only: false}, expect: not_applicable}
  - {name: an ordinary frame may have wind, for: beam, given: {<<: *table, frame: ordinary}, expect: not_applicable}
