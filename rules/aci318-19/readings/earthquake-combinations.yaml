clause: earthquake-combinations
title: A force table needs all the earthquake combinations
kind: requirement
summary: >-
  5.3.1 puts the earthquake in both directions, beside a heavy and a light gravity load. A combination's sway shear is its mean
  shear, less that of the heaviest gravity combination scaled to the same load. A table is incomplete if that sway acts one way
  only, or if its earthquake combinations are all light, as they may be if it has no others. If they are all heavy, it cannot show that Vc survives (18.6.5.2).
constants:
  k_alike: {value: 0.9, meaning: Ratio of two gravity loads above which they are of one combination}
  k_light: {value: 0.65, meaning: "Share of the heaviest gravity load that 0.9D cannot exceed, since 0.9/1.4 is 0.64"}
  k_plain: {value: 0.1, meaning: Share of the greatest gravity shear above which a sway shear is plain to see}
  k_named: {value: 0.3, meaning: "The same share where the names show both directions, which they may do for one axis alone"}
  k_back: {value: 0.2, meaning: Share of that sway shear which the other direction must reach}
parts:
  - for: span
    where: has_signed_shears and not gravity_only and (in_frame or yields)
    defines:
      table_cases: {value: "find_table_cases(forces, place)", meaning: The force table's combinations}
      # W is a combination's gravity load on the span, which is the fall in its shear.
      W_seismic:
        value: max((case.W for case in table_cases if case.seismic), default=0)
        symbol: Wu
        meaning: Heaviest load beside the earthquake
      W_lightest:
        value: min((case.W for case in table_cases if case.seismic), default=0)
        symbol: Wu
        meaning: Lightest load beside it
      W_gravity:
        value: max((case.W for case in table_cases if not case.seismic), default=0)
        symbol: Wu
        meaning: Heaviest load without it
      n_seismic: {value: count(case for case in table_cases if case.seismic), symbol: n, meaning: Earthquake combinations}
      n_reversed:
        value: count(case for case in table_cases if case.seismic and case.reverses)
        symbol: n
        meaning: Those named with a minus
      named_both_ways: {value: 0 < n_reversed < n_seismic, meaning: The names show both directions}
      one_level: {value: W_lightest > k_alike * W_seismic, meaning: The earthquake combinations all have one gravity load}
  # If all the earthquake combinations have one gravity load, that with 0.9D or that with 1.2D is missing.
  - for: span
    where: yields
    defines:
      lightest_in_doubt:
        meaning: The lightest earthquake combination would take Vc away
        cases:
          - if: has_signed_shears and not gravity_only and one_level
            then: {undecided: the earthquake combination with 0.9D in the force table}
          - else: False
  - for: span
    where: has_signed_shears and not gravity_only and yields and one_level
    let:
      stands_in:
        value: gravity_load_given and not any(step.concentrated > 0 for step in load_steps)
        meaning: The given line load can stand in for that combination, since there is no concentrated load
    defines:
      W_heaviest:
        value: max(W_seismic, stated_load(forces, place)) if stands_in else W_seismic
        symbol: Wu
        meaning: That load, or the given gravity load
    require: W_heaviest > k_light * W_gravity and (W_gravity > 0 or stands_in)
    unmet: undecided
    says: >-
      Every earthquake combination puts about {W_seismic} on {the_span}, and the table shows {W_gravity} under gravity alone.
      Capacity shear needs the combination with 1.2D and live load, and nothing shows that it is there.
    review: Export both earthquake combinations of 5.3.1, the one with 1.2D and the one with 0.9D.
  - for: span
    where: has_signed_shears and not gravity_only and (in_frame or yields)
    assumes: the force table, with any `gravity_load`, holds every combination of 5.3.1 that governs, each with all its loads
  # The sway must act in both directions.
  - for: span
    where: has_signed_shears and not gravity_only and in_frame
    let:
      V_gravity:
        value: max((case.V_mean for case in table_cases if not case.seismic and case.W >= W_gravity), default=0)
        symbol: Vm
        meaning: Mean shear of the heaviest gravity combination
      share: {value: V_gravity / W_gravity if W_gravity > 0 else 0, symbol: k, meaning: That shear as a share of its load}
      V_up:
        value: max((case.V_mean - share * case.W for case in table_cases if case.seismic), default=0)
        symbol: V1
        meaning: Sway shear one way
      V_down:
        value: max((share * case.W - case.V_mean for case in table_cases if case.seismic), default=0)
        symbol: V2
        meaning: And the other
      V_sway: {value: "max(V_up, V_down)", symbol: Vsway, meaning: The greater of the two}
      k_seen: {value: k_named if named_both_ways else k_plain, symbol: k, meaning: Share of the gravity shear that counts as plain}
      plain: {value: V_sway > k_seen * (W_gravity / 2 + abs(V_gravity)) and W_gravity > 0, meaning: The sway is plain to see}
      one_way: {value: "n_seismic == 1 or (plain and min(V_up, V_down) < k_back * V_sway)", meaning: The sway acts one way only}
    require: not one_way
    unmet: undecided
    says: The earthquake combinations must sway {the_span} in both directions, since each direction hogs a different end.
    review: The force table holds the earthquake in one direction only. Export the combinations with −E too.
  - for: span
    where: has_signed_shears and not gravity_only and yields and one_level and gravity_load_given
    assumes: the earthquake combination that the table lacks governs only capacity shear, where `gravity_load` stands in for it
examples:
  - name: both gravity loads and both directions
    for: span
    given: &si {beam.has_signed_shears: true, beam.gravity_only: false, beam.gravity_load_given: false, in_frame: true, yields: true,
      load_steps: [{concentrated: 0}], table_cases: [&gravity {seismic: false, reverses: false, W: 400, V_mean: 40}, &up {seismic: true, reverses: false, W: 300, V_mean: 80},
        {seismic: true, reverses: false, W: 270, V_mean: 17}]}
    expect: {status: pass, one_level: false, lightest_in_doubt: false, W_seismic: 300, W_lightest: 270, W_gravity: 400}
  - name: too little sway comes back
    for: span
    given: {<<: *si, table_cases: [*gravity, *up, {seismic: true, reverses: false, W: 270, V_mean: 17.1}]}
    expect: undecided
  - name: one way, but too slight to tell
    for: span
    given: {<<: *si, table_cases: [*gravity, {<<: *up, V_mean: 6}, &light {<<: *up, W: 100, V_mean: 0}]}
    expect: pass
  - {name: just plain, for: span, given: {<<: *si, table_cases: [*gravity, {<<: *up, V_mean: 5.9}, *light]}, expect: undecided}
  - name: a name shows the other direction
    for: span
    given: {<<: *si, table_cases: [*gravity, *up, {<<: *up, W: 100, V_mean: 82, reverses: true}]}
    expect: pass
  - name: but the shears belie it
    for: span
    given: {<<: *si, table_cases: [*gravity, *up, {<<: *up, W: 100, V_mean: 82.1, reverses: true}]}
    expect: undecided
  - {name: a single combination, for: span, given: {<<: *si, table_cases: [*up]}, expect: {status: undecided, one_level: true}}
  - name: every name has a minus, and a lighter gravity combination is passed over
    for: span
    given: {<<: *si, table_cases: [*gravity, {<<: *gravity, W: 300, V_mean: 200}, {<<: *up, reverses: true}, {<<: *up, W: 100, reverses: true}]}
    expect: undecided
  - {name: nothing to compare with, for: span, given: {<<: *si, table_cases: [*up, {<<: *up, W: 100}]}, expect: pass}
  - name: heavy combinations alone
    for: span
    given: &heavy {<<: *si, W_heaviest: 261, table_cases: [*gravity, {<<: *up, W: 261}, {<<: *up, W: 236, V_mean: 0, reverses: true}]}
    expect: {status: pass, one_level: true, lightest_in_doubt: unknown}
  - name: light ones alone
    for: span
    given: &lightly {<<: *si, W_heaviest: 260, table_cases: [*gravity, {<<: *up, W: 260}, {<<: *up, W: 260, V_mean: 0, reverses: true}]}
    expect: undecided
  - {name: with the gravity load stated, for: span, given: {<<: *lightly, beam.gravity_load_given: true, W_heaviest: 261}, expect: pass}
  - {name: with a token gravity load, for: span, given: {<<: *lightly, beam.gravity_load_given: true}, expect: undecided}
  - name: one gravity load, and nothing to compare it with
    for: span
    given: &alone {<<: *si, W_heaviest: 300, table_cases: [*up, {<<: *up, V_mean: -80, reverses: true}]}
    expect: undecided
  - {name: but it is stated, for: span, given: {<<: *alone, beam.gravity_load_given: true}, expect: {status: pass, assumes: true}}
  - {name: an ordinary frame, for: span, given: {<<: *lightly, yields: false}, expect: {status: pass, lightest_in_doubt: unknown}}
  - {name: a gravity member in category D, for: span, given: {<<: *si, in_frame: false}, expect: {status: not_applicable, one_level: false, assumes: true}}
  - {name: a cantilever, for: span, given: {<<: *si, in_frame: false, yields: false}, expect: {status: not_applicable, assumes: false, one_level: unknown}}
  - {name: no earthquake, for: span, given: {<<: *heavy, beam.gravity_only: true}, expect: {status: not_applicable, assumes: false, one_level: unknown, lightest_in_doubt: false}}
  - {name: no table, for: span, given: {<<: *heavy, beam.has_signed_shears: false}, expect: {status: not_applicable, assumes: false, one_level: unknown, lightest_in_doubt: false}}
  - name: a line load cannot stand in for point loads
    for: span
    given: {<<: *alone, beam.gravity_load_given: true, load_steps: [{concentrated: 1}]}
    expect: undecided
  - name: the stated load waits for the beam
    for: span
    given: {<<: *si, beam.gravity_load_given: true, table_cases: [*up, *up]}
    expect: {W_heaviest: unknown}
  - {name: nothing stands in, for: span, given: *heavy, expect: {assumes: true}}
