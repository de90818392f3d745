clause: deflection
title: Deflection
kind: definition
summary: >-
  Each level of unfactored load has its own Ie, and live deflection is that under D + L less that under D. A span takes
  the lesser of the two inertias that 24.2.3.6 and 24.2.3.7 allow. A cantilever adds the turning of its support. Unless
  the beam says otherwise, a quarter of the live load is sustained, and something nonstructural is attached from the start.
constants:
  usually_sustained: {value: 25, meaning: Per cent of the live load that is sustained}
  bar_reach: {value: 0.125, meaning: Share of the clear span over which bars must run on from a section to stiffen it}
  wc_lightest: {as_in: 9.3.1.1}
  wc_normal: {SI: 2300 kg/m3, US: 144 pcf, meaning: Density at which the two expressions for Ec agree}
parts:
  - for: beam
    defines:
      Ec_service:
        value: Ec * (wc_lightest / wc_normal) ** 1.5 if lightweight and not wc_given else Ec
        symbol: Ec
        meaning: Modulus for deflection
  - for: span
    where: needs_deflection
    defines:
      deflection: {value: deflection_of(place), meaning: The span's deflections}
  - for: deflection
    defines:
      service:
        value: in_service(loads, elastic_structure, Ec, span.place, D + L + either(Lr, S, R))
        meaning: The span under unfactored load
      attached: {value: fragile_partitions or not nothing_attached, meaning: Something nonstructural is attached}
      sustained_per_cent:
        value: sustained_live if sustained_live_given else usually_sustained
        meaning: Per cent of the live load that is sustained
      dead: {value: "state_under(steel, service, D, bar_reach)", meaning: Under dead load}
      floor: {value: "state_under(steel, service, D + L, bar_reach)", meaning: Under dead and live load}
      sustained:
        value: state_under(steel, service, D + sustained_per_cent / 100 * L, bar_reach)
        meaning: Under sustained load
      delta_D: {value: dead.delta, symbol: ΔD, meaning: Deflection under dead load}
      delta_DL: {value: floor.delta, symbol: ΔD+L, meaning: Deflection under dead and live load}
      delta_sustained: {value: sustained.delta, symbol: Δsus, meaning: Deflection under sustained load}
      delta_whole:
        value: whole.delta if has_roof_load else delta_DL
        symbol: Δtotal
        meaning: Deflection under all the load
      delta_creep:
        value: lambda_dead * max(delta_D, 0) + lambda_live * max(delta_sustained - delta_D, 0)
        symbol: Δcs
        meaning: Deflection from creep and shrinkage
  - for: deflection
    where: has_roof_load
    defines:
      roof: {value: "state_under(steel, service, D + either(Lr, S, R), bar_reach)", meaning: Under dead and roof load}
      whole: {value: "state_under(steel, service, D + L + either(Lr, S, R), bar_reach)", meaning: Under all the load}
  - for: service_state
    defines:
      Ie: {value: "min(critical.Ie, Ie_mean)", meaning: Effective inertia of the span}
      delta_bending:
        value: delta_gross * I_analysis / Ie * (Ec / Ec_service) if Ie > 0 else inf
        symbol: Δbending
        meaning: Deflection from bending
      spring_scale:
        value: 1 + sum(column.I_share / column.I_share_beam - 1 for column in lone_columns)
        meaning: Factor back to the gross column
      delta:
        value: delta_bending + sum(back.delta_bending for back in back_spans) + spring_scale * delta_spring
        symbol: Δimmediate
        meaning: Immediate deflection
  - for: deflection_limit
    defines:
      limit_applies:
        meaning: The limit bears on this span
        cases:
          - if: limit == 'live'
            then: has_live_load or not has_roof_load
          - if: limit == 'roof'
            then: has_roof_load
          - else: has_service_loads and of.attached
      delta:
        symbol: Δ
        meaning: Deflection that is limited
        cases:
          - if: limit == 'live'
            then: max(of.delta_DL - of.delta_D, 0)
          - if: limit == 'roof'
            then: max(of.roof.delta - of.delta_D, 0)
          - else: of.delta_creep + max(of.delta_whole - of.delta_D, 0)
  - for: deflection
    where: has_live_load and attached and not sustained_live_given
    assumes: for deflection, {usually_sustained}% of the live load is sustained
  - for: deflection
    where: has_service_loads and attached and not attached_after_months_given
    assumes: for deflection, nonstructural elements are attached as soon as the beam carries its dead load
  - for: deflection
    where: has_service_loads and lightweight and not wc_given
    assumes: for deflection, the lightweight concrete is the lightest, {wc_lightest}, since no density is given
examples:
  - {name: normalweight, for: beam, given: {Ec: 25000, lightweight: false, wc_given: false}, expect: {Ec_service: 25000}}
  - {name: of unknown density, for: beam, given: {Ec: 25000, lightweight: true, wc_given: false}, expect: {Ec_service: 12385}}
  - {name: of known density, for: beam, given: {Ec: 15000, lightweight: true, wc_given: true}, expect: {Ec_service: 15000}}
  - name: of unknown density
    for: beam
    units: US
    given: {Ec: 3600000, lightweight: true, wc_given: false}
    expect: {Ec_service: 1778780}
  - {name: a deep span, for: span, given: {needs_deflection: false}, expect: {deflection: unknown}}
  - {name: a shallow one, for: span, given: {needs_deflection: true}, expect: {deflection: unknown}}
  - name: McCormac and Brown, Example 6.1
    for: deflection
    units: US
    given: &us {dead.delta: 0.245, floor.delta: 0.467, sustained.delta: 0.315, lambda_dead: 2, lambda_live: 1.8,
      sustained_live_given: true, sustained_live: 30, attached_after_months_given: true, nothing_attached: false,
      beam.has_roof_load: false, beam.has_live_load: true, beam.has_service_loads: true, beam.fragile_partitions: false,
      beam.lightweight: false, beam.wc_given: false}
    expect: {delta_creep: 0.616, delta_whole: 0.467, sustained_per_cent: 30, roof: unknown, assumes: false}
  - name: the sustained share is assumed
    for: deflection
    given: {<<: *us, sustained_live_given: false}
    expect: {sustained_per_cent: 25, assumes: true}
  - {name: the age is assumed, for: deflection, given: {<<: *us, attached_after_months_given: false}, expect: {assumes: true}}
  - name: nothing is attached
    for: deflection
    given: &bare {<<: *us, sustained_live_given: false, attached_after_months_given: false, nothing_attached: true}
    expect: {assumes: false}
  - {name: partitions are, for: deflection, given: {<<: *bare, beam.fragile_partitions: true}, expect: {assumes: true}}
  - name: factored forces
    for: deflection
    given: {<<: *bare, nothing_attached: false, beam.has_live_load: false, beam.has_service_loads: false}
    expect: {assumes: false}
  - {name: the density is assumed, for: deflection, given: {<<: *us, beam.lightweight: true}, expect: {assumes: true}}
  - {name: it is given, for: deflection, given: {<<: *us, beam.lightweight: true, beam.wc_given: true}, expect: {assumes: false}}
  - name: a roof
    for: deflection
    given: {<<: *us, beam.has_roof_load: true, whole.delta: 9}
    expect: {delta_whole: 9, roof: unknown}
  - name: a span that dead load lifts
    for: deflection
    given: {<<: *us, dead.delta: -2, sustained.delta: -3}
    expect: {delta_creep: 0}
  - name: the mean inertia governs
    for: service_state
    given: &state {critical.Ie: 5000, Ie_mean: 4000, I_analysis: 8000, delta_gross: 6, beam.Ec: 25000,
      beam.Ec_service: 25000, back_spans: [], lone_columns: [], delta_spring: 0}
    expect: {Ie: 4000, delta: 12}
  - name: that of midspan does, in light concrete
    for: service_state
    given: {<<: *state, Ie_mean: 6000, beam.Ec_service: 12500}
    expect: {Ie: 5000, delta: 19.2}
  - {name: a cracked section with no bars, for: service_state, given: {<<: *state, critical.Ie: 0}, expect: {delta: inf}}
  - {name: an overhang, for: service_state, given: {<<: *state, back_spans: [{delta_bending: 5}]}, expect: {delta: 17}}
  - name: a cantilever on a lone column
    for: service_state
    given: {<<: *state, delta_spring: 2, lone_columns: [{I_share: 0.7, I_share_beam: 0.35}]}
    expect: {delta: 16}
  - name: live load
    for: deflection_limit
    units: US
    given: &limit {limit: live, of.delta_D: 0.245, of.delta_DL: 0.467, of.delta_whole: 0.467, of.delta_creep: 0.616,
      of.roof.delta: 0.3, of.nothing_attached: false, beam.has_live_load: true, beam.has_roof_load: false,
      beam.has_service_loads: true, beam.fragile_partitions: false}
    expect: {limit_applies: true, delta: 0.222}
  - {name: after attachment, for: deflection_limit, units: US, given: {<<: *limit, limit: long_term}, expect: {limit_applies: true, delta: 0.838}}
  - {name: no roof load, for: deflection_limit, units: US, given: {<<: *limit, limit: roof}, expect: {limit_applies: false, delta: 0.055}}
  - {name: roof load, for: deflection_limit, given: {<<: *limit, limit: roof, beam.has_roof_load: true}, expect: {limit_applies: true}}
  - name: roof load alone
    for: deflection_limit
    given: {<<: *limit, beam.has_live_load: false, beam.has_roof_load: true}
    expect: {limit_applies: false}
  - {name: dead load alone, for: deflection_limit, given: {<<: *limit, beam.has_live_load: false}, expect: {limit_applies: true}}
  - name: nothing is attached
    for: deflection_limit
    given: &free {<<: *limit, limit: long_term, of.nothing_attached: true}
    expect: {limit_applies: false}
  - {name: partitions are, for: deflection_limit, given: {<<: *free, beam.fragile_partitions: true}, expect: {limit_applies: true}}
  - name: factored forces
    for: deflection_limit
    given: {<<: *limit, limit: long_term, beam.has_service_loads: false}
    expect: {limit_applies: false}
