clause: 22.5.8.1
title: Required shear reinforcement
kind: definition
summary: Stirrups must carry what the concrete cannot, and never fall below the minimum area where that is required.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md
formerly: [11.4.7.1]
for: segment
defines:
  Vs_required: {value: "max(V_design / phi_shear - Vc_counted, 0)", meaning: Shear that the stirrups must carry}
  needs_stirrups:
    value: needs_minimum or V_design > phi_shear * Vc_plain or Vs_required > 0
    meaning: The segment would not do without stirrups
  Av_s_shear: {value: Vs_required / (span.fyt_shear * d * incline), meaning: The Av/s that shear strength calls for}
  Av_s_required:
    value: max(Av_s_shear + (2 * At_s if twisted else 0), span.Av_s_min if needs_minimum or twisted else 0)
    meaning: The Av/s needed for shear and torsion together
examples:
  - name: by strength
    given: &si {beam.phi_shear: 0.75, beam.has_capacity_shear: false, span.fyt_shear: 420, span.Av_s_min: 0.25, d: 500, incline: 1,
      Vc: 140, Vc_plain: 100, needs_minimum: true, twisted: false, Vu: 300}
    expect: {Vs_required: 260, needs_stirrups: true, Av_s_required: 1.2381}
  - {name: inclined stirrups, given: {<<: *si, incline: 1.4}, expect: {Av_s_required: 0.88435}}
  - name: the least area
    given: {<<: *si, Vu: 60}
    expect: {Vs_required: 0, needs_stirrups: true, Av_s_required: 0.25}
  - name: the concrete is just enough
    given: {<<: *si, needs_minimum: false, Vu: 75}
    expect: {needs_stirrups: false, Av_s_required: 0}
  - name: the concrete falls just short
    given: {<<: *si, needs_minimum: false, Vu: 75.2}
    expect: {needs_stirrups: true}
  - {name: torsion adds to both outer legs, given: {<<: *si, twisted: true, At_s: 0.4}, expect: {Av_s_required: 2.0381}}
  - name: torsion calls for the least area
    given: {<<: *si, needs_minimum: false, twisted: true, Vu: 60, At_s: 0.1}
    expect: {Av_s_required: 0.25}
  - {name: a capacity shear that the concrete takes no part in, given: {<<: *si, V_design: 360, Vc_counted: 0}, expect: {Vs_required: 480}}
  - name: however small that shear is
    given: {<<: *si, needs_minimum: false, V_design: 30, Vc_counted: 0}
    expect: {needs_stirrups: true}
