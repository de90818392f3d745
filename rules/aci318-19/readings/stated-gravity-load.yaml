clause: stated-gravity-load
title: A gravity_load that the envelope contradicts
kind: definition
summary: >-
  An envelope's shears may be bare sizes, so its moments are the test of gravity_load. If they hang farther than that load and the
  steps in shear can explain, or kink under a load that the shears do not show, the gravity shear may be as great as the
  envelope's whole shear. Capacity shear is then decided only if that makes no difference.
constants:
  k_mean: {value: 1.2, meaning: Allowance for the mean of the envelopes holding heavier combinations than the earthquake's}
  k_heaviest: {value: 1.6, meaning: Greatest ratio of a gravity combination's load to the earthquake combination's}
  k_rounding: {value: 0.1, meaning: Share of the span's greatest shear below which a kink is ignored}
parts:
  - for: span
    where: yields and forces_given and gravity_load_given and not has_signed_shears
    defines:
      M_free: {value: "free_moment(forces, place)", symbol: M0, meaning: Simple-span moment that the envelope implies}
      M_stated:
        value: stated_free_moment(forces, place, (load for load in load_steps if load.concentrated > 0))
        symbol: "M0,given"
        meaning: Simple-span moment of the stated gravity load and the concentrated loads
      P_hidden:
        value: hidden_load(forces, place, (load for load in load_steps), k_heaviest)
        symbol: Pu
        meaning: Concentrated load that only the moments show
      V_greatest: {value: "greatest_span_shear(forces, place)", symbol: Vu, meaning: Greatest shear in the span}
      gravity_load_short:
        value: M_free > k_mean * M_stated or P_hidden > k_rounding * V_greatest
        meaning: The envelope holds more load than the stated gravity load and its steps in shear
  - for: span
    where: yields
    defines:
      gravity_in_doubt:
        value: forces_given and gravity_load_given and not has_signed_shears and gravity_load_short
        meaning: The gravity load beside the earthquake is in doubt
  - for: segment
    where: has_capacity_shear and span.yields and span.gravity_in_doubt
    let:
      not_given:
        undecided: a gravity_load that accounts for the envelope's moments, or else `loads` or a force table
        type: force
        symbol: Vg
        meaning: The true gravity shear
    defines:
      # The true gravity shear is unknown, but is no more than the envelope's whole shear. A check that holds even
      # for that much is still decided.
      Vg_possible: {value: "min(not_given, greatest_shear(forces, stretch))", symbol: Vg, meaning: Gravity shear that may act}
examples:
  - name: at both limits
    for: span
    given: &span {yields: true, beam.forces_given: true, beam.gravity_load_given: true, beam.has_signed_shears: false,
      M_free: 120, M_stated: 100, P_hidden: 20, V_greatest: 200}
    expect: {gravity_in_doubt: false}
  - {name: the moments hang too far, for: span, given: {<<: *span, M_free: 120.5}, expect: {gravity_in_doubt: true}}
  - {name: a kink, for: span, given: {<<: *span, P_hidden: 20.2}, expect: {gravity_in_doubt: true}}
  - {name: signed rows, for: span, given: {<<: *span, M_free: 200, beam.has_signed_shears: true}, expect: {gravity_in_doubt: false}}
  - {name: loads, for: span, given: {<<: *span, M_free: 200, beam.forces_given: false}, expect: {gravity_in_doubt: false}}
  - name: no gravity_load
    for: span
    given: {<<: *span, M_free: 200, beam.gravity_load_given: false}
    expect: {gravity_in_doubt: false, gravity_load_short: unknown}
  - {name: a span that does not yield, for: span, given: {<<: *span, yields: false}, expect: {gravity_in_doubt: unknown}}
  - name: an envelope beside a gravity_load is tested
    for: span
    given: &sought {yields: true, beam.forces_given: true, beam.gravity_load_given: true, beam.has_signed_shears: false,
      M_free: 121, M_stated: 100}
    expect: {gravity_load_short: true}
  - {name: not where it cannot yield, for: span, given: {<<: *sought, yields: false}, expect: {gravity_load_short: unknown}}
  - {name: nor under loads, for: span, given: {<<: *sought, beam.forces_given: false}, expect: {gravity_load_short: unknown}}
  - {name: nor in a table, for: span, given: {<<: *sought, beam.has_signed_shears: true}, expect: {gravity_load_short: unknown}}
  - name: the stated moment needs the envelope
    for: span
    given: {yields: true, beam.forces_given: true, beam.gravity_load_given: true, beam.has_signed_shears: false,
      load_steps: [{concentrated: 50}, {concentrated: 0}]}
    expect: {M_stated: unknown}
  - name: a gravity shear in doubt is never known
    for: segment
    given: &doubted {beam.has_capacity_shear: true, span.yields: true, span.gravity_in_doubt: true}
    expect: {Vg_possible: undecided}
  - {name: no doubt, for: segment, given: {<<: *doubted, span.gravity_in_doubt: false}, expect: {Vg_possible: unknown}}
  - {name: no yielding, for: segment, given: {<<: *doubted, span.yields: false}, expect: {Vg_possible: unknown}}
  - {name: no capacity shear, for: segment, given: {<<: *doubted, beam.has_capacity_shear: false}, expect: {Vg_possible: unknown}}
