clause: capacity-shear
title: Capacity shear
kind: definition
summary: >-
  The gravity shear is that of the clear span as a simple beam, under each earthquake combination. In a force table it is the
  combination's shear less its mean, since sway adds a constant. A gravity_load is one more case, and hides no point load. The
  end moments count every main bar at the face, and side bars as far as they are developed. The capacity shear also sets the
  stirrups' spacing, and adds to torsion.
constants:
  dead_in_g: {as_in: 5.3.1}
  vertical_share: {as_in: R18.6.5}
  k_jump: {value: 0.1, meaning: Share of the greatest moment above which a jump in it is an applied moment and no slab's mesh}
parts:
  # Sway acts both ways. "Raising" hogs the left end, and so adds to the shear there. "Lowering" hogs the right end.
  - for: beam
    where: has_capacity_shear
    defines:
      on_D_heavy: {value: on_dead if has_service_loads else 1, symbol: γD, meaning: Factor on dead load that is not yet factored}
      on_D_light: {value: on_dead_light if has_service_loads else 1, symbol: "γD,light", meaning: The same in the light combination}
      no_light_combination:
        value: gravity_only or has_factored_loads
        meaning: The only gravity loads are factored ones that need not be those of an earthquake combination
  - for: span
    where: yields
    defines:
      probable_shear: {value: frame != 'intermediate', meaning: The span is designed for its probable moments}
      gravity:
        value: gravity_loads(forces, place, (P for P in load_steps if P.concentrated > 0), f_live, on_snow, on_E)
        meaning: The gravity loads on the clear span
      # 318-14 leaves the vertical earthquake out of Ve, but its lightest earthquake combination still holds it.
      gravity_with_E:
        value: gravity if on_E == 1 else gravity_loads(forces, place, (P for P in load_steps), f_live, on_snow, 1)
        meaning: The same with any vertical load of case E
      P_hinge: {value: "greatest_compression(forces, place)", symbol: Pu, meaning: Axial compression beside the end moments}
      sway_raising:
        value: Vpr_raising if probable_shear else V_raising
        symbol: Vsway
        meaning: Sway shear with the left end hogging
      sway_lowering:
        value: Vpr_lowering if probable_shear else V_lowering
        symbol: Vsway
        meaning: Sway shear with the right end hogging
  # The end moments, and the sway shear that they give. An end that is no joint holds any moment that statics puts there.
  - for: span_end
    where: span.yields
    let:
      hogging: {value: "0 if is_joint else moment_over_support(forces, x, 'top')", symbol: Mu, meaning: Hogging at a pinned end}
      sagging: {value: "0 if is_joint else moment_over_support(forces, x, 'bottom')", symbol: Mu, meaning: Sagging there}
    defines:
      M_raising: {value: hogging if inward == 1 else sagging, symbol: Mu, meaning: Its moment that adds with the left end hogging}
      M_lowering: {value: sagging if inward == 1 else hogging, symbol: Mu, meaning: That which adds with the right end hogging}
  - for: span
    where: yields
    defines:
      M_applied: {value: "applied_moment(forces, place, k_jump)", symbol: ΔMu, meaning: Jumps in the given moments along the span}
      M_left:
        value: sum(end.M_raising for end in supported_ends) + max(-M_applied, 0)
        symbol: Mu
        meaning: Moments at pinned ends and in the span that add with the left end hogging
      M_right:
        value: sum(end.M_lowering for end in supported_ends) + max(M_applied, 0)
        symbol: Mu
        meaning: Those that add with the right end hogging
  - for: joint
    let:
      under_top:
        value: side_layers(sides, 'top', (min(bar.run / bar.l_anchor, 1) for bar in side_bars))
        meaning: The side bars under a negative moment
      under_bottom:
        value: side_layers(sides, 'bottom', (min(bar.run / bar.l_anchor, 1) for bar in side_bars))
        meaning: The side bars under a positive moment
    defines:
      sides_top:
        value: with_layer(under_top, top.d, top_extra) if top_extra > 0 else under_top
        meaning: The other bars in tension under a negative moment
      sides_bottom:
        value: with_layer(under_bottom, bottom.d, bottom_extra) if bottom_extra > 0 else under_bottom
        meaning: The other bars in tension under a positive moment
  - for: joint
    where: span.in_ductile_frame
    let:
      Pu: {value: span.P_hinge, meaning: Axial compression}
    defines:
      My_hogging:
        value: yield_moment(top.tension_bars, top.all_bars, sides_top, span.hogging, materials, Pu)
        symbol: Mn−
        meaning: Negative moment at the face with the bars at fy
      My_sagging:
        value: yield_moment(bottom.tension_bars, bottom.all_bars, sides_bottom, span.sagging, materials, Pu)
        symbol: Mn+
        meaning: Positive moment at the face with the bars at fy
  - for: span
    where: in_ductile_frame
    let:
      # inward is 1 at the span's left joint, and -1 at its right.
      M_raising:
        value: sum(joint.My_hogging if joint.inward == 1 else joint.My_sagging for joint in joints)
        symbol: ΣMn
        meaning: The end moments with the left end hogging
      M_lowering:
        value: sum(joint.My_sagging if joint.inward == 1 else joint.My_hogging for joint in joints)
        symbol: ΣMn
        meaning: The end moments with the right end hogging
    defines:
      V_raising:
        value: (M_raising + M_left) / ln if M_left > 0 else M_raising / ln
        symbol: Vsway
        meaning: Sway shear from the nominal moments, with the left end hogging
      V_lowering:
        value: (M_lowering + M_right) / ln if M_right > 0 else M_lowering / ln
        symbol: Vsway
        meaning: Sway shear from the nominal moments, with the right end hogging
  # The gravity shear in each length, and the direction of sway that governs it.
  - for: segment
    where: has_capacity_shear and span.yields
    defines:
      Vg_raising_stated:
        value: gravity_shear(span.gravity, stretch, 1, on_D_heavy, on_D_light)
        symbol: Vg
        meaning: Gravity shear with the left end hogging
      Vg_lowering_stated:
        value: gravity_shear(span.gravity, stretch, -1, on_D_heavy, on_D_light)
        symbol: Vg
        meaning: Gravity shear with the right end hogging
      Vg_raising:
        value: max(Vg_raising_stated, Vg_possible) if span.gravity_in_doubt else Vg_raising_stated
        symbol: Vg
        meaning: Gravity shear that adds to sway with the left end hogging
      Vg_lowering:
        value: max(Vg_lowering_stated, Vg_possible) if span.gravity_in_doubt else Vg_lowering_stated
        symbol: Vg
        meaning: Gravity shear that adds to sway with the right end hogging
      sway_sign:
        value: 1 if span.sway_raising + Vg_raising >= span.sway_lowering + Vg_lowering else -1
        meaning: The direction of sway that governs, 1 with the left end hogging
      x_seismic: {value: x0 if sway_sign == 1 else x1, symbol: x, meaning: The end of the length where that shear acts}
      gravity_name:
        value: gravity_combination(span.gravity, stretch, sway_sign, on_D_heavy, on_D_light)
        meaning: The gravity load beside the sway
      seismic_combination:
        value: gravity_name if V_design > Vu else combination
        meaning: The combination that governs the design shear
      phi_Vn_seismic:
        value: phi_shear * (Vc_counted + min(Vs, Vs_max))
        symbol: φVn
        meaning: Design shear strength while the ends yield
  - for: segment
    where: has_capacity_shear and span.in_ductile_frame
    let:
      Ve_raising: {value: span.V_raising + Vg_raising, symbol: "Ve,1", meaning: Shear with the left end hogging}
      Ve_lowering: {value: span.V_lowering + Vg_lowering, symbol: "Ve,2", meaning: Shear with the right end hogging}
    defines:
      V_yield:
        value: max(Ve_raising, Ve_lowering)
        symbol: Ve
        meaning: Shear from the nominal moments at both ends, with gravity
  # What the stirrups and the torsion checks are designed for.
  - for: segment
    defines:
      V_design:
        symbol: Vu
        meaning: Shear to be carried, with any capacity shear
        cases:
          - if: not (has_capacity_shear and span.yields)
            then: Vu
          - if: span.probable_shear
            then: Ve
          - else: max(Vu, min(V_yield, V_doubled_most))
      phi_Vn_design:
        value: phi_Vn_seismic if has_capacity_shear and span.yields else phi_Vn
        symbol: φVn
        meaning: Design strength against that shear
      Vc_counted:
        value: 0 if has_capacity_shear and span.yields and span.probable_shear and concrete_lost else Vc
        symbol: Vc
        meaning: What the concrete carries of it
  - for: span
    where: has_signed_shears and yields
    assumes: >-
      capacity shear takes its gravity load from each combination of the force table that may hold an earthquake, and these
      include the vertical earthquake effect
  - for: span
    where: forces_given and gravity_load_given and not has_signed_shears and yields
    assumes: >-
      `gravity_load` is the whole factored line load beside the earthquake, its vertical effect included, and no concentrated load
      acts but where the given Vu steps; it says nothing of the lightest combination, so it never restores Vc where a beam is
      designed for its probable moments
  - for: segment
    where: frame == 'special' and span.in_frame
    let:
      from_left: {value: x0 <= span.x0 and Vg_raising > span.sway_lowering, meaning: Gravity outweighs sway at the left face}
      from_right: {value: x1 >= span.x1 and Vg_lowering > span.sway_raising, meaning: It does at the right face}
    defines:
      sags_in_span: {value: from_left or from_right, meaning: The greatest sagging moment under sway lies in the span}
  - for: segment
    where: frame == 'special' and span.in_frame and sags_in_span
    assumes: >-
      {the_span} yields only at its ends and at any `yield_sections`, although its gravity shear exceeds its sway shear and so
      the greatest sagging moment lies in the span
  - for: hinge
    where: not at_face
    assumes: capacity shear comes from yielding at the two faces, over the clear span, and not from any of the `yield_sections`
  # The shear that decides whether Vc is lost (18.6.5.2).
  - for: hinge
    where: span.probable_shear
    let:
      raising: {value: span.Vpr_raising, symbol: Vsway, meaning: Sway shear with the left end hogging}
      lowering: {value: span.Vpr_lowering, symbol: Vsway, meaning: Sway shear with the right end hogging}
      on_D_least:
        value: dead_in_g - vertical_share * sds if has_service_loads and sds_given else on_D_light
        symbol: "γD,least"
        meaning: Factor on dead load in the lightest earthquake combination
    defines:
      Ve:
        value: lightest_shear(span.gravity_with_E, x0, x1, raising, lowering, on_D_heavy, on_D_least)
        symbol: "Ve,light"
        meaning: Greatest shear in the hinge region under the lightest earthquake combination
examples:
  - name: service loads take the factors
    for: beam
    given: &beam {has_capacity_shear: true, has_service_loads: true, on_dead: 1.4, on_dead_light: 0.7}
    expect: {on_D_heavy: 1.4, on_D_light: 0.7}
  - {name: factored ones do not, for: beam, given: {<<: *beam, has_service_loads: false}, expect: {on_D_heavy: 1, on_D_light: 1}}
  - {name: factored loads, for: beam, given: &U {<<: *beam, gravity_only: false, has_factored_loads: true}, expect: {no_light_combination: true}}
  - {name: service loads, for: beam, given: &service {<<: *U, has_factored_loads: false}, expect: {no_light_combination: false}}
  - {name: a table with no earthquake, for: beam, given: {<<: *service, gravity_only: true}, expect: {no_light_combination: true}}
  - {name: no capacity shear, for: beam, given: {<<: *beam, has_capacity_shear: false}, expect: {on_D_heavy: unknown}}
  - name: a special frame takes its probable moments
    for: span
    given: &span {beam.frame: special, beam.has_signed_shears: false, beam.forces_given: false, beam.gravity_load_given: true,
      yields: true, in_ductile_frame: true, M_left: 0, M_right: 0, ln: 5000, Vpr_raising: 140, Vpr_lowering: 125,
      load_steps: [{concentrated: 10}, {concentrated: 0}],
      joints: [{inward: 1, My_hogging: 400, My_sagging: 200}, {inward: -1, My_hogging: 300, My_sagging: 150}]}
    expect: {V_raising: 110, V_lowering: 100, sway_raising: 140, sway_lowering: 125, gravity: unknown, assumes: false}
  - {name: case E is already in the gravity load, for: span, given: {<<: *span, beam.on_E: 1}, expect: {gravity_with_E: unknown}}
  - {name: or has to be added, for: span, given: {<<: *span, beam.on_E: 0}, expect: {gravity_with_E: unknown}}
  - name: an intermediate frame its nominal ones
    for: span
    given: {<<: *span, beam.frame: intermediate}
    expect: {sway_raising: 110, sway_lowering: 100}
  - name: a cantilever
    for: span
    given: {<<: *span, yields: false, in_ductile_frame: false, beam.has_signed_shears: true}
    expect: {V_raising: unknown, sway_raising: unknown, assumes: false}
  - {name: a force table, for: span, given: {<<: *span, beam.forces_given: true, beam.has_signed_shears: true}, expect: {assumes: true}}
  - {name: an envelope with gravity_load, for: span, given: {<<: *span, beam.forces_given: true}, expect: {assumes: true}}
  # With 1500 mm² at 420 MPa, a = 88.2 mm and Mn = 630 × (540 − 44.1).
  - name: nominal moments
    for: joint
    given: &joint {beam.frame: intermediate, beam.fc: 28, beam.fy: 420, span.in_ductile_frame: true, span.P_hinge: 0,
      span.bw: 300, span.h: 600, span.hf: 0, span.b_effective: 300, span.centroid: 300, top.tension_bars: [[540, 1500]],
      top.all_bars: [[540, 1500]], bottom.tension_bars: [[540, 1000]], bottom.all_bars: [[540, 1000]], sides_top: [],
      sides_bottom: []}
    expect: {My_hogging: 312.41, My_sagging: 214.45}
  # 84 kN more at mid-depth makes a = 100 mm: 630 × 540 + 84 × 300 − 714 × 50.
  - {name: side bars add to them, for: joint, given: {<<: *joint, sides_top: [[300, 200]]}, expect: {My_hogging: 329.7}}
  - {name: so does a compression, for: joint, given: {<<: *joint, span.P_hinge: 84}, expect: {My_hogging: 329.7}}
  - {name: a gravity beam, for: joint, given: {<<: *joint, span.in_ductile_frame: false}, expect: {My_hogging: unknown}}
  - name: a hinge of a special frame
    for: segment
    given: &si {beam.frame: special, span.yields: true, span.in_frame: true, span.in_ductile_frame: true, span.x0: 200,
      span.probable_shear: true, span.sway_raising: 140, span.sway_lowering: 125, span.V_raising: 110, span.V_lowering: 100,
      x0: 200, x1: 1400, span.x1: 6200, Vg_raising: 125, Vg_lowering: -60, Vu: 180, Ve: 265, concrete_lost: true, Vc: 140, Vs: 260, Vs_max: 560,
      gravity_name: 1.4D + 1.0L, combination: 1.2D + 1.6L}
    expect: {V_design: 265, Vc_counted: 0, phi_Vn_seismic: 195, V_yield: 235, sway_sign: 1, x_seismic: 200,
      seismic_combination: 1.4D + 1.0L, assumes: false}
  - {name: between its hinges, for: segment, given: {<<: *si, concrete_lost: false}, expect: {phi_Vn_seismic: 300}}
  - {name: more stirrups than the web can use, for: segment, given: {<<: *si, Vs: 800}, expect: {phi_Vn_seismic: 420}}
  - {name: both directions are equal, for: segment, given: {<<: *si, Vg_lowering: 140}, expect: {sway_sign: 1, V_yield: 240}}
  - {name: sway the other way, for: segment, given: {<<: *si, Vg_lowering: 141}, expect: {sway_sign: -1, x_seismic: 1400}}
  - {name: the analysis governs, for: segment, given: {<<: *si, Vu: 265}, expect: {seismic_combination: 1.2D + 1.6L}}
  - {name: gravity outweighs sway, for: segment, given: {<<: *si, Vg_raising: 126}, expect: {assumes: true}}
  - name: its cantilever
    for: segment
    given: {<<: *si, span.yields: false, span.in_ductile_frame: false}
    expect: {V_design: 180, Vc_counted: 140, V_yield: unknown, phi_Vn_seismic: unknown}
  - name: an intermediate frame
    for: segment
    given: &middling {<<: *si, beam.frame: intermediate, span.probable_shear: false, V_doubled_most: 220}
    expect: {V_design: 220, Vc_counted: 140}
  - {name: with no earthquake to double, for: segment, given: {<<: *middling, V_doubled_most: inf}, expect: {V_design: 235}}
  - {name: never below the analysis, for: segment, given: {<<: *middling, Vu: 250}, expect: {V_design: 250}}
  - {name: at the right face, for: segment, given: &right {<<: *si, x1: 6200, Vg_lowering: 141}, expect: {assumes: true}}
  - {name: equal there, for: segment, given: {<<: *right, Vg_lowering: 140}, expect: {assumes: false}}
  - {name: away from the face, for: segment, given: {<<: *si, Vg_raising: 126, x0: 201}, expect: {assumes: false}}
  - {name: on an overhang, for: segment, given: {<<: *si, Vg_raising: 126, span.in_frame: false}, expect: {assumes: false, sags_in_span: unknown}}
  - {name: another frame, for: segment, given: {<<: *si, beam.frame: ordinary}, expect: {sags_in_span: unknown}}
  - name: no capacity shear
    for: segment
    given: {<<: *si, beam.frame: none, beam.has_capacity_shear: false}
    expect: {V_design: 180, Vc_counted: 140, V_yield: unknown, sway_sign: unknown, assumes: false}
  - name: an envelope alone
    for: span
    given: {<<: *span, beam.forces_given: true, beam.gravity_load_given: false}
    expect: {assumes: false}
  - {name: its cantilever, for: span, given: {<<: *span, beam.forces_given: true, yields: false}, expect: {assumes: false}}
  - name: the gravity load as stated
    for: segment
    given: &stated {beam.has_capacity_shear: true, span.yields: true, span.gravity_in_doubt: false, Vg_raising_stated: 90,
      Vg_lowering_stated: -60, Vg_possible: 140}
    expect: {Vg_raising: 90, Vg_lowering: -60}
  - name: one that the envelope contradicts
    for: segment
    given: {<<: *stated, span.gravity_in_doubt: true}
    expect: {Vg_raising: 140, Vg_lowering: 140}
  - {name: a hinge needs its gravity loads, for: hinge, given: {span.probable_shear: true}, expect: {Ve: unknown}}
  - name: the lightest combination holds the vertical earthquake
    for: hinge
    given: &light {span.probable_shear: true, beam.has_service_loads: true, beam.sds_given: true, beam.sds: 1.5,
      beam.on_D_light: 0.9}
    expect: {on_D_least: 0.6}
  - {name: with no sds, for: hinge, given: {<<: *light, beam.sds_given: false}, expect: {on_D_least: 0.9}}
  - name: loads that are already factored
    for: hinge
    given: {<<: *light, beam.has_service_loads: false, beam.on_D_light: 1}
    expect: {on_D_least: 1}
  - {name: a yield section in the span, for: hinge, given: {at_face: false}, expect: {assumes: true}}
  - {name: a hinge at a face, for: hinge, given: {at_face: true}, expect: {assumes: false}}
  - {name: nominal moments serve, for: hinge, given: {span.probable_shear: false}, expect: {Ve: unknown}}
  - {name: overhangs add, for: span, given: {<<: *span, M_left: 50, M_right: 100}, expect: {V_raising: 120, V_lowering: 120}}
  - name: each in its own direction
    for: span
    given: &pins {yields: true, supported_ends: [{M_raising: 50, M_lowering: 10}], M_applied: 30}
    expect: {M_left: 50, M_right: 40}
  - {name: a couple the other way, for: span, given: {<<: *pins, M_applied: -30}, expect: {M_left: 80, M_right: 10}}
  - {name: a pinned left end, for: span_end, given: &pin {span.yields: true, inward: 1, is_joint: false}, expect: {M_raising: unknown}}
  - {name: a joint on the right, for: span_end, given: {<<: *pin, inward: -1, is_joint: true}, expect: {M_raising: 0, M_lowering: 0}}
  - {name: a span that does not yield, for: span_end, given: {<<: *pin, span.yields: false, is_joint: true}, expect: {M_raising: unknown}}
  - {name: lapped bars join the side bars, for: joint, given: {top_extra: 500, bottom_extra: 500}, expect: {sides_top: unknown}}
  - {name: where there are any, for: joint, given: {top_extra: 0, bottom_extra: 0}, expect: {sides_top: unknown}}
  - {name: the same at the bottom, for: joint, given: {bottom_extra: 500}, expect: {sides_bottom: unknown}}
  - {name: or none there, for: joint, given: {bottom_extra: 0}, expect: {sides_bottom: unknown}}
  - {name: no overhang is sought on a cantilever, for: span, given: {yields: false}, expect: {M_left: unknown}}
  - {name: the strength against the design shear, for: segment, given: {<<: *si, phi_Vn: 300}, expect: {phi_Vn_design: 195}}
  - {name: on an overhang, for: segment, given: {<<: *si, phi_Vn: 300, span.yields: false}, expect: {phi_Vn_design: 300}}
  - {name: in a gravity beam, for: segment, given: {beam.has_capacity_shear: false, phi_Vn: 300}, expect: {phi_Vn_design: 300}}
  - {name: a joint on the left, for: span_end, given: {<<: *pin, is_joint: true}, expect: {M_raising: 0, M_lowering: 0}}
  - {name: a pinned right end, for: span_end, given: {<<: *pin, inward: -1}, expect: {M_raising: unknown, M_lowering: unknown}}
