clause: coefficients
title: Envelopes from the approximate coefficients
kind: requirement
summary: >-
  The table gives moments at faces and in spans only. For cutoffs, hogging follows the parabola of wu through the two
  face moments, and sagging the same parabola with those moments eased until it peaks at the span's. The table has no
  overhang, and no span much lighter than its neighbour, so those are refused. An outer end that is fixed, or held by a
  stiff column, takes the moment of a span between stiff columns.
constants:
  load_ratio_max: 1.2
parts:
  - for: beam
    where: asks_for_coefficients
    defines:
      approximate: {value: coefficient_method(loads), meaning: The beam as the coefficients see it}
  - for: coefficient_span
    defines:
      K_beam: {value: 4 * Ec * Ig / span_length, symbol: Kb, meaning: Rotational stiffness of the beam}
  - for: coefficient_face
    defines:
      K_columns:
        value: K_given + sum(storey.K_storey for storey in storeys)
        symbol: ΣKc
        meaning: Rotational stiffness of the columns
      fixed_end: {value: exterior and stiff_column, meaning: The outer end is as good as fixed}
  - for: coefficient_method
    defines:
      permitted:
        value: conditions_hold and not (redistributes or overhangs) and load_ratio <= load_ratio_max
        meaning: The coefficients may be used
      sagging_moments: {value: listed_areas(member.M_per_wu for member in members), meaning: Positive moments over the load}
      hogging_moments: {value: listed_areas(face.M_per_wu for face in faces), meaning: Negative moments over the load}
      coefficients:
        value: by_coefficients(sagging_moments, hogging_moments, (face.V_per_wu for face in faces))
        meaning: Moments and shears by coefficients
  - for: coefficient_method
    require: not overhangs
    says: The coefficients do not cover an overhang. The beam has {'one' if overhangs else 'none'}.
    unmet: undecided
    review: &refused "They are refused, and the beam is analysed elastically; remove `analysis: coefficients` to accept that."
  - for: coefficient_method
    require: load_ratio <= load_ratio_max
    says: One span carries {load_ratio} times the load of its neighbour. The coefficients serve up to {load_ratio_max}.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    where: permitted
    assumes: >-
      moments and shears are those of the coefficients of 6.5; for cutoffs, hogging follows the parabola of wu through
      the two face moments, and sagging the parabola of wu that peaks at the span's moment
  - for: coefficient_face
    where: beam.uses_coefficients and stiffness_unknown
    assumes: columns whose stiffness is not given are not stiff enough to change the coefficients of Table 6.5.2
examples:
  - name: at the limit
    for: coefficient_method
    given: &si {conditions_hold: true, redistributes: false, overhangs: false, load_ratio: 1.2}
    expect: {status: pass, permitted: true, assumes: true}
  - name: a light span
    for: coefficient_method
    given: {<<: *si, load_ratio: 1.21}
    expect: &refusal {status: undecided, permitted: false, assumes: false}
  - {name: an overhang, for: coefficient_method, given: {<<: *si, overhangs: true}, expect: *refusal}
  - {name: redistribution, for: coefficient_method, given: {<<: *si, redistributes: true}, expect: {permitted: false}}
  - {name: 6.5.1 is not met, for: coefficient_method, given: {<<: *si, conditions_hold: false}, expect: {permitted: false}}
  - {name: the beam, for: coefficient_span, given: {beam.Ec: 25000, Ig: 5400000000, span_length: 6000}, expect: {K_beam: 90000}}
  - name: a stiff outer column
    for: coefficient_face
    given: &face {K_given: 0, storeys: [{K_storey: 500}, {K_storey: 400}], exterior: true, stiff_column: true,
      beam.uses_coefficients: true, stiffness_unknown: false}
    expect: {K_columns: 900, fixed_end: true, assumes: false}
  - {name: an inner one, for: coefficient_face, given: {<<: *face, exterior: false}, expect: {fixed_end: false}}
  - name: a column of unknown stiffness
    for: coefficient_face
    given: {<<: *face, storeys: [], stiff_column: false, stiffness_unknown: true}
    expect: {fixed_end: false, assumes: true}
  - {name: a given stiffness, for: coefficient_face, given: {<<: *face, K_given: 700, storeys: []}, expect: {K_columns: 700}}
  - name: the coefficients are refused
    for: coefficient_face
    given: {<<: *face, beam.uses_coefficients: false, stiffness_unknown: true}
    expect: {assumes: false}
  - {name: no loads, for: beam, given: {asks_for_coefficients: true}, expect: {approximate: unknown}}
  - {name: not asked for, for: beam, given: {asks_for_coefficients: false}, expect: {approximate: unknown}}
