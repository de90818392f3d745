clause: 9.5.4.3
title: Torsion reinforcement adds to that for shear and flexure
kind: definition
summary: >-
  Only what shear and bending leave over resists torsion: of the stirrups, the outer legs of closed ones; of the main bars,
  what can be matched on the opposite face.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.3.8]
for: segment
where: has_torsion and near_torsion
let:
  top_left:
    value: cage.Al_top - weak_axis_usage * cage.top.As
    symbol: "Aℓ,top"
    meaning: Top steel that bending leaves
  bottom_left:
    value: cage.Al_bottom - weak_axis_usage * cage.bottom.As
    symbol: "Aℓ,bot"
    meaning: Bottom steel that bending leaves
defines:
  At_s_provided:
    value: max(min(zone.Ab / s, (Av / s - Av_s_shear) / 2), 0) if zone.closed else 0
    symbol: At/s
    meaning: Stirrup area in one outer leg that shear leaves for torsion
  Al_provided:
    value: (1 - weak_axis_usage) * cage.Al_sides + 2 * max(min(top_left, bottom_left), 0)
    symbol: Aℓ
    meaning: Longitudinal steel that bending leaves for torsion
examples:
  - name: what shear and sagging leave
    given: &si {beam.has_torsion: true, near_torsion: true, zone.closed: true, zone.Ab: 100, Av: 200, s: 200,
      Av_s_shear: 0.3, weak_axis_usage: 0, cage.top.As: 600, cage.bottom.As: 1000,
      cage.Al_sides: 400, cage.Al_top: 600, cage.Al_bottom: 300}
    expect: {At_s_provided: 0.35, Al_provided: 1000}
  - {name: only the outer legs, given: {<<: *si, Av: 400}, expect: {At_s_provided: 0.5}}
  - {name: the top bars are the fewer, given: {<<: *si, cage.Al_bottom: 1500}, expect: {Al_provided: 1600}}
  - {name: nothing is left, given: {<<: *si, Av_s_shear: 1.2, cage.Al_bottom: -100}, expect: {At_s_provided: 0, Al_provided: 400}}
  - name: bending about the weak axis takes its share
    given: &weak {<<: *si, weak_axis_usage: 0.1}
    expect: {Al_provided: 760}
  - {name: of the top bars too, given: {<<: *weak, cage.Al_bottom: 1000}, expect: {Al_provided: 1440}}
  - {name: open stirrups, given: {<<: *si, zone.closed: false}, expect: {At_s_provided: 0}}
  - {name: far from any torsion, given: {<<: *si, near_torsion: false}, expect: {Al_provided: unknown}}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false}, expect: {Al_provided: unknown}}
