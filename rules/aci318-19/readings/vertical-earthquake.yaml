clause: vertical-earthquake
title: Vertical earthquake effect
kind: definition
summary: >-
  Where sds is given, the earthquake combinations hold a vertical effect of 0.2 sds D, even on a beam with no load of
  case E. The figure is recalled from ASCE 7. Capacity shear takes a missing sds as any value up to a bound that mapped
  accelerations stay below.
constants:
  vertical_share: {as_in: R18.6.5}
  highest_mapped: {value: 3, meaning: Greatest sds that is tried where none is given}
  least_plausible: {value: 0.167, meaning: Acceleration below which ASCE 7 asks for no seismic design on that account; recalled}
parts:
  - for: beam
    defines:
      sds_greatest: {value: highest_mapped, meaning: Bound on an acceleration that is not given}
      Ev: {value: (vertical_share * sds if sds_given else 0) * D, meaning: Vertical earthquake effect}
  - for: beam
    where: has_earthquake and not sds_given
    assumes: the strength combinations add no vertical earthquake effect to case E, since sds is not given
  - for: beam
    where: high_category and has_service_loads and not (has_earthquake or sds_given)
    assumes: the vertical earthquake effect governs no strength combination, since sds is not given
  - for: beam
    where: has_factored_loads and (sds_given or has_capacity_shear)
    assumes: the factored loads U include the vertical earthquake effect
  - for: beam
    where: forces_given and sds_given
    assumes: the given forces include the vertical earthquake effect, since sds is not applied to them
  - for: beam
    where: sds_given and sds < least_plausible and (frame == 'special' or high_category)
    assumes: sds is as low as it is given, although a special frame or a category of D to F normally means more than {least_plausible}
examples:
  - name: sds is given
    given: &si {forces_given: false, has_capacity_shear: false, frame: special, high_category: false, D: 100, sds_given: true, sds: 1.5, has_earthquake: true, has_factored_loads: false}
    expect: {Ev: 30, sds_greatest: 3, assumes: false}
  - {name: it is not, given: {<<: *si, sds_given: false}, expect: {Ev: 0, assumes: true}}
  - {name: no earthquake at all, given: {<<: *si, sds_given: false, has_earthquake: false}, expect: {assumes: false}}
  - name: factored loads
    given: {<<: *si, has_earthquake: false, has_factored_loads: true}
    expect: {assumes: true}
  - name: factored loads and no sds
    given: {<<: *si, has_earthquake: false, has_factored_loads: true, sds_given: false}
    expect: {assumes: false}
  - {name: a token sds in a special frame, given: &token {<<: *si, sds: 0.166}, expect: {assumes: true}}
  - {name: a low one, given: {<<: *token, sds: 0.167}, expect: {assumes: false}}
  - {name: a token sds in an ordinary frame, given: {<<: *token, frame: ordinary}, expect: {assumes: false}}
  - {name: and in category D, given: {<<: *token, frame: none, high_category: true}, expect: {assumes: true}}
  - {name: given forces, given: &rows {<<: *si, forces_given: true}, expect: {assumes: true}}
  - {name: with no sds, given: {<<: *rows, sds_given: false, has_earthquake: false}, expect: {assumes: false}}
  - name: factored loads beside a capacity shear
    given: {<<: *si, has_earthquake: false, has_factored_loads: true, sds_given: false, has_capacity_shear: true}
    expect: {assumes: true}
  - name: category D with no sds
    given: &high {<<: *si, high_category: true, has_service_loads: true, has_earthquake: false, sds_given: false}
    expect: {assumes: true}
  - {name: with one, given: {<<: *high, sds_given: true}, expect: {assumes: false}}
  - {name: with no loads, given: {<<: *high, has_service_loads: false}, expect: {assumes: false}}
  - {name: with an earthquake, given: {<<: *high, has_earthquake: true}, expect: {assumes: true}}
