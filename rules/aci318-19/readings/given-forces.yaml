clause: given-forces
title: Reading rows of given forces
kind: definition
summary: >-
  Forces go straight from one row to the next. Rows that stop just short of a support's face are carried on to it by
  statics, and differences that are no more than the rounding of a table are ignored.
constants:
  face_miss: {SI: 5 mm, US: 0.2 in, meaning: A row this near to a face is taken to be at it}
  same_station: {SI: 1.5 mm, US: 0.06 in, meaning: Rows this close together are two sides of one station}
  short_share: {value: 0.02, meaning: Share of the span by which rows may stop short of a face}
  step_share: {value: 0.01, meaning: Share of the greatest shear below which a step in it is rounding}
  fall_share: {value: 0.1, meaning: Share of the greatest shear below which a steep fall between rows is no load}
  bulge_share: {value: 0.0005, meaning: Share of the greatest moment below which its curve between rows is ignored}
  implied_share: {value: 0.01, meaning: Share of the greatest moment below which an implied moment alone pulls no face}
  moment_share: {value: 0.0001, meaning: Share of the greatest moment below which a moment is rounding}
  against_share: {value: 0.15, meaning: Share of a span's change in moment that the signed shears may leave unexplained}
parts:
  - for: beam
    defines:
      station_rounding: face_miss
      one_station: same_station
      short_station_share: short_share
      least_shear_step: step_share
      least_shear_fall: fall_share
      least_bulge: bulge_share
      least_implied_moment: implied_share
      least_moment: moment_share
      contrary_share: against_share
  - for: span
    defines:
      undescribed: {value: "undescribed_length(forces, place)", meaning: Clear length with no forces}
  - for: beam
    where: forces_given
    defines:
      rows_carried_on:
        value: carried_to_face(forces)
        meaning: The given rows stop short of a face, and are carried on to it
  - for: beam
    where: forces_given and rows_carried_on
    assumes: the given forces stop just short of a support's face, and are carried on to it by statics
  - for: beam
    where: seismic_combinations and not frame_given
    assumes: the combinations look seismic, but no frame is given, so the beam is taken to be in no moment frame
  - for: beam
    where: shears_set_aside
    assumes: >-
      the rows' `shears` are not used, since a row lacks them, or they disagree with its Vu, or they are not the slope of the
      moments, positive where these rise
  - for: beam
    where: forces_given and shear_crosses_zero
    assumes: where the given Vu changes sign between two rows it passes through zero, although some combination's shear does not
examples:
  - {name: shears that do not fit, for: beam, given: {shears_set_aside: true}, expect: {assumes: true, contrary_share: 0.15}}
  - for: beam
    expect: {station_rounding: 5, one_station: 1.5, short_station_share: 0.02, least_shear_step: 0.01,
      least_shear_fall: 0.1, least_bulge: 0.0005, least_implied_moment: 0.01, least_moment: 0.0001}
  - {for: beam, units: US, expect: {station_rounding: 0.2, one_station: 0.06}}
  - name: rows that stop short
    for: beam
    given: {forces_given: true, rows_carried_on: true, seismic_combinations: false}
    expect: {assumes: true}
  - name: rows that reach the faces
    for: beam
    given: {forces_given: true, rows_carried_on: false, seismic_combinations: false, shears_set_aside: false,
      shear_crosses_zero: false}
    expect: {assumes: false}
  - {name: it waits for the rows, for: beam, given: {forces_given: true}, expect: {rows_carried_on: unknown}}
  - {name: loads have no rows, for: beam, given: {forces_given: false}, expect: {rows_carried_on: unknown}}
  - name: seismic combinations and no frame
    for: beam
    given: {forces_given: false, seismic_combinations: true, frame_given: false, shears_set_aside: false,
      shear_crosses_zero: false}
    expect: {assumes: true}
  - name: the frame is stated
    for: beam
    given: {forces_given: false, seismic_combinations: true, frame_given: true, shears_set_aside: false,
      shear_crosses_zero: false}
    expect: {assumes: false}
  - name: gravity combinations
    for: beam
    given: {forces_given: false, seismic_combinations: false, frame_given: false, shears_set_aside: false,
      shear_crosses_zero: false}
    expect: {assumes: false}
  - {name: a signed Vu, for: beam, given: {forces_given: true, shear_crosses_zero: true}, expect: {assumes: true}}
