clause: torque
title: How torque reaches the supports
kind: definition
summary: >-
  Every support holds the beam against twist, and torque is needed for equilibrium unless the beam says otherwise. A torque is
  concentrated near a face if it jumps within d, or falls there more than twice as fast as a uniform torque would make it
  or, anywhere in that length, as it does over the next d.
  A torque from the beam's loads that falls as fast over the next d is spread, and not concentrated.
constants:
  k_steep: {value: 2, meaning: How many times as fast a concentrated torque falls}
  k_slight: {value: 0.02, meaning: Share of the torque at the face below which a fall is ignored}
parts:
  - for: span
    where: has_torsion
    defines:
      N_tension: {value: "greatest_tension(forces, place)", symbol: Nu, meaning: Greatest axial tension}
      T_span: {value: "torque_between(forces, place, x0, x1)", symbol: Tu, meaning: Greatest torque in the span}
      T_ends:
        value: torque_from_face(forces, place, x0, 0) + torque_from_face(forces, place, x1, 0)
        symbol: ΣTu
        meaning: The torques at both ends of the span together
      may_twist:
        value: T_span >= phi_shear * Tth_plain * sqrt(max(1 - N_tension / Ncr_torsion, 0))
        meaning: The torque may reach the threshold in this span
  - for: beam
    defines:
      torsion_counts: {value: has_torsion and any(span.may_twist for span in spans), meaning: The torque may reach the threshold}
  - for: support_face
    where: has_torsion
    defines:
      torque_fall:
        value: torque_from_face(forces, span.place, x, 0) - torque_from_face(forces, span.place, x, d)
        symbol: ΔTu
        meaning: Fall in torque from the face to d
      next_fall:
        value: torque_from_face(forces, span.place, x, d) - torque_from_face(forces, span.place, x, 2 * d)
        symbol: ΔTu
        meaning: Fall in torque from d to twice d
      next_jumps: {value: "torque_steps(forces, span.place, x, 2 * d)", meaning: The torque jumps within twice d of the face}
      spreads_on: {value: not (forces_given or next_jumps) and next_fall >= torque_fall, meaning: The torque is spread beyond twice d}
      T_face: {value: "torque_from_face(forces, span.place, x, 0)", symbol: Tu, meaning: Torque at the face}
      sharp_fall:
        value: steep_fall(forces, span.place, x, d, k_steep * next_fall)
        symbol: ΔTu
        meaning: Fall within d that is much steeper than just beyond
      levels_off: {value: sharp_fall > k_slight * T_face, meaning: That fall is not slight}
      torque_jumps: {value: "torque_steps(forces, span.place, x, d)", meaning: The torque jumps within d of the face}
      falls_steeply: {value: torque_fall > k_steep * span.T_ends * d / span.ln, meaning: It falls faster than an even torque would}
      torque_concentrated:
        value: torque_jumps or levels_off or (falls_steeply and not spreads_on)
        meaning: A concentrated torque acts within d of the face
  - for: segment
    where: has_torsion and near_torsion
    defines:
      x_torque: {value: torque_position(stretch), symbol: x, meaning: Where the torque is greatest}
      T_at_peak: {value: torque_at_peak_moment(stretch), symbol: Tu, meaning: Torque where bending leaves the least steel}
      At_s_least:
        value: At_s * T_at_peak / Tu if T_at_peak < Tu else At_s
        symbol: "(At/s)req"
        meaning: Stirrup area that torsion needs there
      torque_combination: {value: torque_name(stretch), meaning: The combination that gives it}
  - for: beam
    where: has_torsion and (on_bearing or rests_on_girder) and not forces_given
    assumes: every support holds the beam against twist, girders and simple bearings included
  - for: segment
    where: has_torsion and not torsion_given and not span.cantilever and Tu_analysis > phi_shear * Tcr
    assumes: >-
      all the torque is needed for equilibrium; if it arises only from compatibility, say `torsion: compatibility`, and it is cut
      to the cracking torque
  - for: segment
    where: has_torsion and Tu < Tu_analysis
    assumes: the members beside the beam are designed for the torque that it sheds by cracking
  - for: segment
    where: has_torsion and near_torsion and Tu_nearby > max(phi_Tn, Tu_analysis)
    assumes: torsion steel is sized for the torque at each section, and only its minimum runs on for bt + d beyond (9.7.5.3)
  - for: segment
    where: has_capacity_shear and twisted and span.yields
    assumes: torsion uses the longitudinal steel that the moments from analysis leave, although the bars may yield in a hinge
  - for: beam
    let:
      uneven: {value: has_local_torque or (widths_differ and has_torsion and not forces_given), meaning: The faces would share it otherwise}
    where: uneven and any(not span.cantilever for span in spans)
    assumes: a span's torque is shared between its two supports by the distances from their centres, or from the face of a wide one
  - for: support_face
    where: has_torsion and forces_given and span.may_twist and torque_offset > 0 and torque_fall > 0
    assumes: the torque is taken at d from a face, since its given rows show no concentrated torque within that length (9.4.4.3)
examples:
  - name: at the threshold
    for: span
    given: &span {beam.has_torsion: true, T_span: 7.5, Tth_plain: 10, Ncr_torsion: 400, N_tension: 0}
    expect: {may_twist: true, T_ends: unknown}
  - {name: just under it, for: span, given: {<<: *span, T_span: 7.49}, expect: {may_twist: false}}
  - {name: tension halves it, for: span, given: {<<: *span, T_span: 3.75, N_tension: 300}, expect: {may_twist: true}}
  - {name: and no more, for: span, given: {<<: *span, T_span: 3.74, N_tension: 300}, expect: {may_twist: false}}
  - {name: cracked by tension, for: span, given: {<<: *span, T_span: 0, N_tension: 500}, expect: {may_twist: true}}
  - {name: no forces, for: segment, given: {beam.has_torsion: true, near_torsion: true}, expect: {x_torque: unknown}}
  - {name: no torque, for: span, given: {<<: *span, beam.has_torsion: false}, expect: {may_twist: unknown}}
  - name: one span may twist
    for: beam
    given: &beam {rests_on_girder: false, has_local_torque: false, widths_differ: false,
      has_torsion: true, on_bearing: true, forces_given: false, spans: [{may_twist: false}, {may_twist: true}]}
    expect: {torsion_counts: true, assumes: true}
  - {name: none may, for: beam, given: {<<: *beam, spans: [{may_twist: false}]}, expect: {torsion_counts: false}}
  - {name: no bearing, for: beam, given: {<<: *beam, on_bearing: false}, expect: {assumes: false}}
  - {name: given forces, for: beam, given: {<<: *beam, forces_given: true}, expect: {assumes: false}}
  - name: twice as steep as a uniform torque
    for: support_face
    given: &face {beam.has_torsion: true, torque_jumps: false, torque_fall: 10, span.T_ends: 60, d: 500, span.ln: 6000,
      beam.forces_given: false, next_fall: 5, sharp_fall: 0, next_jumps: false, T_face: 30}
    expect: {torque_concentrated: false}
  - {name: steeper, for: support_face, given: {<<: *face, torque_fall: 10.1}, expect: {torque_concentrated: true}}
  - {name: steep but long, for: support_face, given: &long {<<: *face, torque_fall: 20, next_fall: 20}, expect: {torque_concentrated: false}}
  - {name: rows may hide a jump, for: support_face, given: {<<: *long, beam.forces_given: true}, expect: {torque_concentrated: true}}
  - {name: a jump, for: support_face, given: {<<: *face, torque_jumps: true}, expect: {torque_concentrated: true}}
  - {name: no torque, for: support_face, given: {<<: *face, beam.has_torsion: false}, expect: {torque_concentrated: unknown}}
  - name: above the cracking torque
    for: segment
    given: &segment {beam.has_torsion: true, beam.torsion_given: false, span.cantilever: false, Tu_analysis: 31, Tu: 31, Tcr: 40,
      beam.has_capacity_shear: false, near_torsion: true, Tu_nearby: 30, phi_Tn: 35}
    expect: {assumes: true}
  - {name: at it, for: segment, given: {<<: *segment, Tu_analysis: 30, Tu: 30}, expect: {assumes: false}}
  - {name: declared, for: segment, given: {<<: *segment, beam.torsion_given: true}, expect: {assumes: false}}
  - {name: shed, for: segment, given: {<<: *segment, beam.torsion_given: true, Tu: 30}, expect: {assumes: true}}
  - {name: no torque, for: beam, given: {<<: *beam, has_torsion: false}, expect: {torsion_counts: false, assumes: false}}
  - {name: no torque, for: segment, given: {<<: *segment, beam.has_torsion: false}, expect: {x_torque: unknown, assumes: false}}
  - {name: far from any torsion, for: segment, given: {<<: *segment, near_torsion: false}, expect: {x_torque: unknown}}
  - {name: a cantilever cannot shed it, for: segment, given: {<<: *segment, span.cantilever: true}, expect: {assumes: false}}
  - {name: it levels off beyond d, for: support_face, given: &levels {<<: *face, sharp_fall: 10}, expect: {torque_concentrated: true}}
  - {name: but is slight, for: support_face, given: {<<: *levels, T_face: 500}, expect: {torque_concentrated: false}}
  - {name: not quite, for: support_face, given: {<<: *levels, T_face: 499}, expect: {torque_concentrated: true}}
  - {name: a jump makes the next fall, for: support_face, given: {<<: *long, next_jumps: true}, expect: {torque_concentrated: true}}
  - {name: less torque at the moment's peak, for: segment, given: {<<: *segment, At_s: 0.62, T_at_peak: 15.5}, expect: {At_s_least: 0.31}}
  - {name: more, for: segment, given: {<<: *segment, At_s: 0.62, T_at_peak: 40}, expect: {At_s_least: 0.62}}
  - {name: more torque nearby than it could carry, for: segment, given: &near {<<: *segment, beam.torsion_given: true, Tu_nearby: 35.1},
    expect: {assumes: true}}
  - {name: as much, for: segment, given: &even {<<: *near, Tu_nearby: 35}, expect: {assumes: false}}
  - {name: none nearby, for: segment, given: {<<: *near, near_torsion: false}, expect: {assumes: false}}
  - {name: in a span that yields, for: segment, given: &hinge {<<: *even, beam.has_capacity_shear: true, twisted: true, span.yields: true},
    expect: {assumes: true}}
  - {name: on its overhang, for: segment, given: {<<: *hinge, span.yields: false}, expect: {assumes: false}}
  - {name: below the threshold there, for: segment, given: {<<: *hinge, twisted: false}, expect: {assumes: false}}
  - name: a point torque in a span
    for: beam
    given: &point {<<: *beam, on_bearing: false, has_local_torque: true, spans: [{cantilever: false, may_twist: true}]}
    expect: {assumes: true}
  - {name: on a cantilever, for: beam, given: {<<: *point, spans: [{cantilever: true, may_twist: true}]}, expect: {assumes: false}}
  - name: given rows that fall evenly to d
    for: support_face
    given: &rows {<<: *face, beam.forces_given: true, span.may_twist: true, torque_offset: 500}
    expect: {assumes: true}
  - {name: the face governs anyway, for: support_face, given: {<<: *rows, torque_offset: 0}, expect: {assumes: false}}
  - {name: an even torque, for: support_face, given: {<<: *rows, torque_fall: 0}, expect: {assumes: false}}
  - {name: below the threshold, for: support_face, given: {<<: *rows, span.may_twist: false}, expect: {assumes: false}}
  - {name: loads show every torque, for: support_face, given: {<<: *rows, beam.forces_given: false}, expect: {assumes: false}}
  - {name: no torque to take, for: support_face, given: {<<: *rows, beam.has_torsion: false}, expect: {assumes: false}}
  - {name: supports of two widths, for: beam, given: &widths {<<: *point, has_local_torque: false, widths_differ: true}, expect: {assumes: true}}
  - {name: under given forces, for: beam, given: {<<: *widths, forces_given: true}, expect: {assumes: false}}
  - {name: with no torque, for: beam, given: {<<: *widths, has_torsion: false}, expect: {assumes: false}}
  - {name: on a girder, for: beam, given: {<<: *beam, on_bearing: false, rests_on_girder: true}, expect: {assumes: true}}
