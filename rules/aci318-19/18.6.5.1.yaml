clause: 18.6.5.1
title: Capacity shear in special frame beams
kind: requirement
summary: The beam must carry the shear from both ends reaching their probable moments, in either direction of sway, with gravity.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.4.1]
parts:
  - for: beam
    where: has_capacity_shear
    defines:
      materials_probable: {value: "at_yield(materials, 1.25 * fy)", meaning: The materials with the bars at 1.25 fy}
  - for: joint
    where: span.probable_shear
    let:
      probable: {value: materials_probable, meaning: The materials with the bars at 1.25 fy}
      Pu: {value: span.P_hinge, meaning: Axial compression}
    defines:
      Mpr_hogging:
        value: yield_moment(top.tension_bars, top.all_bars, sides_top, span.hogging, probable, Pu)
        symbol: Mpr−
        meaning: Probable negative moment, with the top bars at 1.25 fy
      Mpr_sagging:
        value: yield_moment(bottom.tension_bars, bottom.all_bars, sides_bottom, span.sagging, probable, Pu)
        symbol: Mpr+
        meaning: Probable positive moment, with the bottom bars at 1.25 fy
  - for: span
    where: yields and probable_shear
    let:
      # inward is 1 at the span's left joint, and -1 at its right.
      M_raising:
        value: sum(joint.Mpr_hogging if joint.inward == 1 else joint.Mpr_sagging for joint in joints)
        symbol: ΣMpr
        meaning: The end moments with the left end hogging
      M_lowering:
        value: sum(joint.Mpr_sagging if joint.inward == 1 else joint.Mpr_hogging for joint in joints)
        symbol: ΣMpr
        meaning: The end moments with the right end hogging
    defines:
      Vpr_raising:
        value: (M_raising + M_left) / ln if M_left > 0 else M_raising / ln
        symbol: Vsway
        meaning: Sway shear from the probable moments, with the left end hogging
      Vpr_lowering:
        value: (M_lowering + M_right) / ln if M_right > 0 else M_lowering / ln
        symbol: Vsway
        meaning: Sway shear from the probable moments, with the right end hogging
  - for: segment
    where: has_capacity_shear and span.yields and span.probable_shear
    let:
      Ve_raising: {value: span.Vpr_raising + Vg_raising, symbol: "Ve,1", meaning: Shear with the left end hogging}
      Ve_lowering: {value: span.Vpr_lowering + Vg_lowering, symbol: "Ve,2", meaning: Shear with the right end hogging}
      # It decides only where the gravity load is not known: no load brings the shear below it.
      V_sway_mean:
        value: (span.Vpr_raising + span.Vpr_lowering) / 2
        symbol: Ve,min
        meaning: Least shear under any gravity load
    defines:
      V_probable:
        value: max(Ve_raising, Ve_lowering, V_sway_mean)
        symbol: Ve
        meaning: Shear from the probable moments at both ends, with gravity
      Ve: {value: "max(V_probable, Vu)", meaning: Design shear}
  - for: segment
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
    require: Ve <= phi_Vn_seismic
    at: x_seismic
    under: seismic_combination
    strength: capacity shear
    says: >-
      At x = {x_seismic}, the probable moments at both ends and the gravity load give Ve = {Ve}. With {the_stirrups} and
      Vc = {Vc_counted}, φVn = {phi_Vn_seismic}.
examples:
  # With 1500 mm² at 525 MPa, a = 110.3 mm and Mpr = 787.5 × (540 − 55.15).
  - name: probable moments
    for: joint
    given: &joint {beam.frame: special, beam.fc: 28, beam.fy: 420, span.probable_shear: true, span.P_hinge: 0, span.bw: 300,
      span.h: 600, span.hf: 0, span.b_effective: 300, span.centroid: 300, top.tension_bars: [[540, 1500]],
      top.all_bars: [[540, 1500]], bottom.tension_bars: [[540, 1000]], bottom.all_bars: [[540, 1000]], sides_top: [],
      sides_bottom: []}
    expect: {Mpr_hogging: 381.82, Mpr_sagging: 264.2}
  # These bars would not yield by strain compatibility, but are taken to: a = 367.6 mm.
  - name: heavy steel still reaches 1.25 fy
    for: joint
    given: {<<: *joint, top.tension_bars: [[540, 5000]], top.all_bars: [[540, 5000]]}
    expect: {Mpr_hogging: 934.96}
  - name: an intermediate frame
    for: joint
    given: {<<: *joint, beam.frame: ordinary, beam.has_capacity_shear: false, span.probable_shear: false}
    expect: {Mpr_hogging: unknown, beam.materials_probable: unknown}
  - name: sway each way
    for: span
    given: &span {M_left: 0, M_right: 0, yields: true, probable_shear: true, ln: 5000, joints: [{inward: 1, Mpr_hogging: 400, Mpr_sagging: 200},
      {inward: -1, Mpr_hogging: 300, Mpr_sagging: 150}]}
    expect: {Vpr_raising: 110, Vpr_lowering: 100}
  - {name: a cantilever, for: span, given: {<<: *span, yields: false}, expect: {Vpr_raising: unknown}}
  - name: just carried
    for: segment
    given: &si {beam.frame: special, span.in_ductile_frame: true, span.yields: true, span.probable_shear: true,
      span.Vpr_raising: 200, span.Vpr_lowering: 180, Vg_raising: 100, Vg_lowering: -60, Vu: 200, phi_Vn_seismic: 300}
    expect: {status: pass, demand: 300}
  - {name: sway the other way, for: segment, given: {<<: *si, Vg_lowering: 121}, expect: {status: fail, demand: 301}}
  - {name: the analysis gives more, for: segment, given: {<<: *si, Vu: 301}, expect: {status: fail, demand: 301}}
  - name: too weak under any gravity load
    for: segment
    given: {<<: *si, Vg_raising: unknown, Vg_lowering: unknown, Vu: 100, phi_Vn_seismic: 189}
    expect: {status: fail, demand: 190}
  - {name: another kind of frame, for: segment, given: {<<: *si, beam.frame: ordinary}, expect: {status: not_applicable, Ve: unknown}}
  - {name: a cantilever, for: segment, given: {<<: *si, span.in_ductile_frame: false}, expect: not_applicable}
  - {name: nominal moments serve, for: span, given: {<<: *span, probable_shear: false}, expect: {Vpr_raising: unknown}}
  - {name: nominal moments serve, for: segment, given: {<<: *si, span.probable_shear: false}, expect: {Ve: unknown}}
  - {name: a span that does not yield, for: segment, given: {<<: *si, span.yields: false}, expect: {Ve: unknown}}
  - {name: overhangs add, for: span, given: {<<: *span, M_left: 50, M_right: 100}, expect: {Vpr_raising: 120, Vpr_lowering: 120}}
