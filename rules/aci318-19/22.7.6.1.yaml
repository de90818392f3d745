clause: 22.7.6.1
title: Nominal torsional strength
kind: definition
summary: A space truss with struts at 45 degrees is as strong as the weaker of its stirrups and its longitudinal bars.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md (inch-pound only)
formerly: [11.5.3.6, 11.5.3.7]
for: segment
where: has_torsion and near_torsion
let:
  Tn_stirrups: {value: 2 * Ao * At_s_provided * fyt_torsion, symbol: "Tn,t", meaning: Strength that the stirrups give}
  Tn_bars: {value: 2 * Ao * Al_provided * fy_torsion / ph, symbol: "Tn,ℓ", meaning: Strength that the longitudinal bars give}
defines:
  core_width: {value: span.caged_width - zone.db, symbol: x1, meaning: Width to the centreline of the outer stirrup}
  core_depth: {value: span.caged_depth - zone.db, symbol: y1, meaning: Depth to that centreline}
  Aoh: {value: core_width * core_depth, meaning: Area within that centreline}
  ph: {value: 2 * (core_width + core_depth), meaning: Length of that centreline}
  Ao: {value: 0.85 * Aoh, meaning: Area within the shear flow}
  At_s: {value: Tu / (phi_shear * 2 * Ao * fyt_torsion), symbol: "(At/s)req", meaning: Stirrup area that torsion needs in one leg}
  Al_required: {value: At_s * ph * fyt_torsion / fy_torsion, symbol: "Aℓ,req", meaning: Longitudinal steel that torsion needs}
  Tn: {value: "min(Tn_stirrups, Tn_bars)", meaning: Nominal torsional strength}
  phi_Tn: {value: phi_shear * Tn, symbol: φTn, meaning: Design torsional strength}
examples:
  - name: the stirrups govern
    given: &si {beam.has_torsion: true, beam.fyt_torsion: 400, beam.fy_torsion: 420, near_torsion: true,
      span.caged_width: 270, span.caged_depth: 570, zone.db: 10, Tu: 30, At_s_provided: 0.4, Al_provided: 1000}
    expect: {Aoh: 145600, ph: 1640, At_s: 0.40401, Al_required: 631.02, Tn: 39.603, phi_Tn: 29.702}
  - {name: the bars govern, given: {<<: *si, Al_provided: 500}, expect: {Tn: 31.695}}
  - {name: far from any torsion, given: {<<: *si, near_torsion: false}, expect: {Tn: unknown}}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: {Tn: unknown}}
