clause: sway
title: A frame beam needs its sway
kind: requirement
summary: >-
  A beam of a moment frame has not been checked for the earthquake until its forces hold the frame's sway. With loads, that
  means end moments of case E on every span, or of case W in an ordinary frame. Sway sags one end and hogs the other, and it acts
  both ways, so a given envelope cannot have one moment alone at both faces. A beam says so if its sway is slight enough to be
  a placeholder.
constants:
  k_slight: {value: 0.05, meaning: Share of the span's gravity moment below which a sway moment is slight}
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
    require: not any(span.in_frame for span in spans)
    unmet: undecided
    says: The beam is part of a seismic frame, so its forces must include a combination with earthquake.
    review: None of the combinations in the force table holds an earthquake. Export the seismic combinations too.
  - for: span
    where: in_frame and sways_in_one_sign
    require: False
    unmet: undecided
    says: The sway moments of {the_span} have the same sign at both ends, and so give it little or no shear.
    review: Sagging is positive at both ends, so sway has opposite signs, as in `M_left` 150 and `M_right` -150. Check the signs.
  - for: span
    where: sways_cancel
    require: False
    unmet: undecided
    says: Two loads of one case sway {the_span} in opposite directions. The loads of a case add up, so these cancel.
    review: Give the greater sway alone. It is applied in both directions.
  - for: beam
    where: dead_and_live_only and frame == 'ordinary'
    require: not any(span.in_frame for span in spans)
    unmet: undecided
    says: The beam is part of a moment frame, so its forces must include a combination with wind or earthquake.
    review: The force table holds only dead and live load. Export the combinations with lateral load too.
  - for: span
    where: in_frame and forces_given
    defines:
      M_range: {value: "moment_range(forces, place)", symbol: ΔMu, meaning: The greatest moment at a face less the least}
  - for: span
    where: in_frame and forces_given and M_range <= 0
    require: False
    unmet: undecided
    says: "{the_span} is part of a moment frame, but its given moments are those of one combination, and so hold no sway both ways."
    review: Give the envelope of all the combinations, with the lateral load in both directions.
  - for: span
    where: in_frame and forces_given
    assumes: the given forces hold the frame's sway in both directions
  - for: span_end
    where: span.in_frame and span.has_sway and at_column
    defines:
      M_sway:
        value: sway_moment(forces, span.place, x, 'E' if span.sways_under_E else 'W')
        symbol: ME
        meaning: Sway moment at the face
      M_gravity: {value: "free_moment(forces, span.place)", symbol: Mo, meaning: Simple moment of the span under gravity}
  - for: span_end
    where: analysable and span.in_frame and span.has_sway and at_column and M_sway < k_slight * M_gravity
    assumes: the sway moment at {the_support} is the frame's whole design sway, although it is slight beside the gravity moment
  - for: span
    where: frame == 'none' and not lateral_system and has_sway
    assumes: the beam has sway moments but names no frame, so it is detailed as if it were outside the lateral system
  - for: span
    where: frame == 'none' and lateral_system and not cantilever
    assumes: the beam is in the lateral system but names no frame, so none of the frame rules of chapter 18 applies to it
examples:
  - name: earthquake end moments
    for: span
    given: &si {beam.frame: special, beam.loads_given: true, beam.forces_given: false, in_frame: true, sways_under_E: true,
      sways_under_W: true, sways_in_one_sign: false, sways_cancel: false}
    expect: pass
  - {name: wind alone, for: span, given: {<<: *si, sways_under_E: false}, expect: undecided}
  - {name: wind in an ordinary frame, for: span, given: {<<: *si, sways_under_E: false, beam.frame: ordinary}, expect: pass}
  - name: neither
    for: span
    given: {<<: *si, sways_under_E: false, sways_under_W: false, beam.frame: ordinary}
    expect: undecided
  - {name: no frame, for: span, given: {<<: *si, beam.frame: none}, expect: not_applicable}
  - {name: given forces, for: span, given: {<<: *si, beam.forces_given: true, M_range: 1}, expect: {status: not_applicable, assumes: true}}
  - {name: a drawing alone, for: span, given: {<<: *si, beam.loads_given: false}, expect: not_applicable}
  - {name: a cantilever, for: span, given: {<<: *si, in_frame: false}, expect: not_applicable}
  - name: a table of gravity combinations
    for: beam
    given: &table {frame: special, gravity_only: true, dead_and_live_only: false, spans: [{in_frame: true}]}
    expect: undecided
  - {name: on a lone cantilever, for: beam, given: {<<: *table, spans: [{in_frame: false}]}, expect: pass}
  - {name: a table with earthquake, for: beam, given: {<<: *table, gravity_only: false}, expect: not_applicable}
  - {name: an ordinary frame may have wind, for: beam, given: {<<: *table, frame: ordinary}, expect: not_applicable}
  - {name: but not gravity alone, for: beam, given: &still {<<: *table, frame: ordinary, dead_and_live_only: true}, expect: undecided}
  - {name: unless it is a cantilever, for: beam, given: {<<: *still, spans: [{in_frame: false}]}, expect: pass}
  - {name: or in no frame, for: beam, given: {<<: *still, frame: none}, expect: not_applicable}
  - {name: both directions in one case, for: span, given: {<<: *si, sways_cancel: true}, expect: undecided}
  - {name: end moments of one sign, for: span, given: {<<: *si, sways_in_one_sign: true}, expect: undecided}
  - {name: an envelope of one combination, for: span, given: {<<: *si, beam.forces_given: true, M_range: 0}, expect: undecided}
  - name: sway on a beam with no frame
    for: span
    given: &none {beam.frame: none, in_frame: false, beam.lateral_system: false, has_sway: true, sways_cancel: false}
    expect: {assumes: true}
  - {name: in the lateral system, for: span, given: &lateral {<<: *none, beam.lateral_system: true, cantilever: false},
    expect: {assumes: true}}
  - {name: its overhang, for: span, given: {<<: *lateral, cantilever: true}, expect: {assumes: false}}
  - {name: with no sway, for: span, given: {<<: *none, has_sway: false}, expect: {assumes: false}}
  - {name: loads have no range of moment, for: span, given: {<<: *si, has_sway: true}, expect: {M_range: unknown, assumes: false}}
  - {name: nor is a cantilever's sought, for: span, given: {<<: *si, beam.forces_given: true, in_frame: false}, expect: {M_range: unknown}}
  - {name: the range needs the rows, for: span, given: {<<: *si, beam.forces_given: true}, expect: {M_range: unknown}}
  - name: a slight sway
    for: span_end
    given: &slight {beam.analysable: true, span.in_frame: true, span.has_sway: true, at_column: true, M_sway: 9.9, M_gravity: 200}
    expect: {assumes: true}
  - {name: a twentieth of the gravity moment, for: span_end, given: {<<: *slight, M_sway: 10}, expect: {assumes: false}}
  - {name: at a pin, for: span_end, given: {<<: *slight, at_column: false}, expect: {assumes: false}}
  - {name: outside the frame, for: span_end, given: {<<: *slight, span.in_frame: false}, expect: {assumes: false}}
  - {name: given forces hold it, for: span_end, given: {<<: *slight, span.has_sway: false}, expect: {assumes: false}}
  - name: the earthquake's moment is sought
    for: span_end
    given: &sought {span.in_frame: true, span.has_sway: true, at_column: true, span.sways_under_E: true}
    expect: {M_sway: unknown}
  - {name: or else the wind's, for: span_end, given: {<<: *sought, span.sways_under_E: false}, expect: {M_sway: unknown}}
  - {name: not at a pin, for: span_end, given: {<<: *sought, at_column: false}, expect: {M_sway: unknown}}
  - {name: nor outside the frame, for: span_end, given: {<<: *sought, span.in_frame: false}, expect: {M_sway: unknown}}
  - {name: nor without sway loads, for: span_end, given: {<<: *sought, span.has_sway: false}, expect: {M_sway: unknown}}
  - {name: with no analysis to compare, for: span_end, given: {<<: *slight, beam.analysable: false}, expect: {assumes: false}}
