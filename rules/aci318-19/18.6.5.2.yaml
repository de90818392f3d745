clause: 18.6.5.2
title: Concrete shear strength in plastic hinge regions
kind: definition
summary: >-
  Where the beam may yield, the concrete counts for nothing if sway gives half the shear and the axial compression is small. The
  lightest earthquake combination decides this, so that a heavier gravity load does not bring the concrete back.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.4.2]
parts:
  - for: hinge
    where: span.probable_shear
    let:
      V_sway: {value: "max(span.Vpr_raising, span.Vpr_lowering)", symbol: Vsway, meaning: The greater sway shear}
    defines:
      # Ve is that under the lightest earthquake combination. Where that is not known, the condition is taken to hold.
      sway_dominates:
        value: V_sway >= Ve / 2 or no_light_combination or span.lightest_in_doubt
        meaning: Sway gives at least half of that shear, or may do so
  - for: segment
    where: has_capacity_shear and span.yields and span.probable_shear
    let:
      # The segment runs from x0 to x1.
      in_hinge:
        value: any(hinge.x0 < x1 and x0 < hinge.x1 and hinge.sway_dominates for hinge in span.hinges)
        meaning: The length reaches into a hinge region where sway gives half the shear
    defines:
      concrete_lost:
        value: in_hinge and (Nu < span.Ag * fc / 20 or no_light_combination or span.lightest_in_doubt)
        meaning: Sway gives half the shear or more in this hinge region, and the axial compression is small
examples:
  - name: sway gives half the shear
    for: hinge
    given: &hinge {span.probable_shear: true, span.Vpr_raising: 150, span.Vpr_lowering: 120, Ve: 300, beam.no_light_combination: false,
      span.lightest_in_doubt: false}
    expect: {sway_dominates: true}
  - {name: just under half, for: hinge, given: {<<: *hinge, Ve: 301}, expect: {sway_dominates: false}}
  - {name: the light load is not known, for: hinge, given: {<<: *hinge, Ve: 301, beam.no_light_combination: true}, expect: {sway_dominates: true}}
  - {name: it would take Vc, for: hinge, given: {<<: *hinge, Ve: 301, span.lightest_in_doubt: true}, expect: {sway_dominates: true}}
  - {name: the table lacks it, for: hinge, given: {<<: *hinge, Ve: 301, span.lightest_in_doubt: unknown}, expect: {sway_dominates: unknown}}
  - {name: an intermediate frame, for: hinge, given: {<<: *hinge, span.probable_shear: false}, expect: {sway_dominates: unknown}}
  - name: in such a hinge
    for: segment
    given: &si {beam.frame: special, beam.fc: 30, span.yields: true, span.probable_shear: true, span.Ag: 200000,
      span.hinges: [{x0: 1000, x1: 2200, sway_dominates: true}], x0: 1000, x1: 1500, Nu: 299,
      beam.no_light_combination: false, span.lightest_in_doubt: false}
    expect: {concrete_lost: true}
  - name: where gravity gives more
    for: segment
    given: {<<: *si, span.hinges: [{x0: 1000, x1: 2200, sway_dominates: false}]}
    expect: {concrete_lost: false}
  - {name: enough compression, for: segment, given: {<<: *si, Nu: 300}, expect: {concrete_lost: false}}
  - {name: just beyond the hinge, for: segment, given: {<<: *si, x0: 2200, x1: 3000}, expect: {concrete_lost: false}}
  - {name: just before it, for: segment, given: {<<: *si, x0: 500, x1: 1000}, expect: {concrete_lost: false}}
  - {name: a cantilever, for: segment, given: {<<: *si, span.yields: false}, expect: {concrete_lost: unknown}}
  - {name: nominal moments serve, for: segment, given: {<<: *si, span.probable_shear: false}, expect: {concrete_lost: unknown}}
  - {name: an ordinary frame, for: segment, given: {<<: *si, beam.has_capacity_shear: false}, expect: {concrete_lost: unknown}}
  - {name: compression under gravity alone, for: segment, given: {<<: *si, Nu: 300, beam.no_light_combination: true}, expect: {concrete_lost: true}}
  - {name: or under the heavy combination, for: segment, given: {<<: *si, Nu: 300, span.lightest_in_doubt: true}, expect: {concrete_lost: true}}
