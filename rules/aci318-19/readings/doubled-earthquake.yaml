clause: doubled-earthquake
title: Shear with the earthquake doubled
kind: definition
summary: >-
  With loads, only end moments of case E on the span give this shear. With given forces it is only bounded: by twice the
  envelope, or by the greatest of a force table's earthquake combinations plus half their range.
constants:
  dead_in_e: {as_in: 5.3.1}
  dead_in_g: {as_in: 5.3.1}
parts:
  - for: beam
    defines:
      U_e_doubled:
        value: dead_in_e * D + 2 * (Ev + both_ways(E)) + f_live * L + on_snow * S
        meaning: Combination (e) with the earthquake doubled
      U_g_doubled: {value: dead_in_g * D + 2 * (both_ways(E) - Ev), meaning: Combination (g) with the earthquake doubled}
      U_doubled_E: {value: "either(U_e_doubled, U_g_doubled)", meaning: Combinations with the earthquake doubled}
  - for: beam
    where: frame == 'intermediate' and has_earthquake
    defines:
      forces_2E: {value: "analyse(loads, U_doubled_E, Ec)", meaning: The envelopes with the earthquake doubled}
  - for: segment
    where: frame == 'intermediate' and span.in_ductile_frame
    let:
      not_given:
        undecided: the loads with their sway moments, to double the earthquake
        type: force
        symbol: "Vu,2E"
        meaning: The analysis with the earthquake doubled
    defines:
      Vu_2E: {value: "greatest_shear(forces_2E, stretch)", symbol: "Vu,2E", meaning: Factored shear with the earthquake doubled}
      V_doubled_table:
        value: doubled_shear(stretch)
        symbol: "Vu,2E,max"
        meaning: The force table's greatest earthquake shear plus half its range
      V_doubled_most:
        symbol: "Vu,2E,max"
        meaning: The most that the shear can be with the earthquake doubled
        cases:
          - if: span.sways_under_E
            then: Vu_2E
          - if: forces_given
            then: min(2 * Vu, V_doubled_table)
          - else: inf
      # With given forces this shear is unknown, but lies between Vu and V_doubled_most. A check that holds, or fails,
      # all across that range is still decided.
      V_doubled:
        symbol: "Vu,2E"
        meaning: Shear with the earthquake doubled
        cases:
          - if: span.sways_under_E
            then: Vu_2E
          - if: forces_given
            then: min(max(not_given, Vu), V_doubled_most)
          - else: {undecided: the sway moments as loads of case E}
  - for: segment
    where: frame == 'intermediate' and forces_given and span.in_ductile_frame and V_doubled_most < V_yield
    assumes: the given forces hold every earthquake combination with both signs
examples:
  - name: the span has sway moments
    for: segment
    given: &si {beam.frame: intermediate, beam.forces_given: false, span.in_ductile_frame: true, span.sways_under_E: true,
      Vu: 100, Vu_2E: 150, V_doubled_table: inf, V_yield: 200}
    expect: {V_doubled: 150, V_doubled_most: 150, assumes: false}
  - name: a line load of case E gives no sway
    for: segment
    given: {<<: *si, span.sways_under_E: false}
    expect: {V_doubled: unknown, V_doubled_most: inf}
  - name: an envelope is at most doubled
    for: segment
    given: &given {<<: *si, span.sways_under_E: false, beam.forces_given: true}
    expect: {V_doubled: unknown, V_doubled_most: 200, assumes: false}
  - name: a force table gives a closer bound
    for: segment
    given: {<<: *given, V_doubled_table: 140}
    expect: {V_doubled_most: 140, assumes: true}
  - {name: no shear at all, for: segment, given: {<<: *given, Vu: 0}, expect: {V_doubled: 0}}
  - {name: a cantilever, for: segment, given: {<<: *si, span.in_ductile_frame: false}, expect: {V_doubled: unknown}}
  - {name: a special frame, for: segment, given: {<<: *si, beam.frame: special}, expect: {V_doubled: unknown}}
  - {name: no loads to analyse, for: beam, given: {frame: intermediate, has_earthquake: true}, expect: {forces_2E: unknown}}
  - {name: no earthquake, for: beam, given: {frame: intermediate, has_earthquake: false}, expect: {forces_2E: unknown}}
  - {name: a special frame, for: beam, given: {frame: special, has_earthquake: true}, expect: {forces_2E: unknown}}
  - {name: a special frame, for: segment, given: {<<: *given, beam.frame: special}, expect: {assumes: false}}
  - {name: a cantilever, for: segment, given: {<<: *given, span.in_ductile_frame: false}, expect: {assumes: false}}
  - name: the vertical effect is doubled too
    for: beam
    given: {D: 100, L: 10, S: 20, on_snow: 0.2, E: 50, f_live: 1, Ev: 30}
    expect: {U_e_doubled: 294, U_g_doubled: 130, U_doubled_E: 294}
  - {name: dead load resists the earthquake, for: beam, given: {D: -100, L: 0, S: 0, E: 50, f_live: 1, Ev: 0}, expect: {U_doubled_E: 10}}
