clause: 9.7.7.4(terms)
title: Development of 1.25 fy
kind: definition
summary: Integrity bars and frame bars must develop a quarter more than their yield strength, which takes a quarter more length.
confirmed: secondary
source: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md
constants:
  overstrength: 1.25
for: anchorage
defines:
  developed_beyond_yield:
    meaning: The bar develops a quarter more than fy at the section
    cases:
      - if: run >= max(overstrength * ld_calculated, bundle_factor * ld_floor)
        then: True
      - if: ends_in == 'hook'
        then: run >= bundle_factor * max(overstrength * hook.ldh_calculated, hook.ldh_floor)
      - else: ends_in == 'head' and run >= overstrength * hook.ldt
examples:
  - name: a straight bar
    given: &si {beam.ld_floor: 300, bundle: 1, ends_in: straight, ld_calculated: 800, run: 1000}
    expect: {developed_beyond_yield: true}
  - {name: just short, given: {<<: *si, run: 999}, expect: {developed_beyond_yield: false}}
  - {name: under the floor, given: {<<: *si, ld_calculated: 200, run: 299}, expect: {developed_beyond_yield: false}}
  - {name: under the floor of a bundle, given: {<<: *si, bundle: 3, ld_calculated: 240, run: 359}, expect: {developed_beyond_yield: false}}
  - {name: at the floor of a bundle, given: {<<: *si, bundle: 3, ld_calculated: 240, run: 360}, expect: {developed_beyond_yield: true}}
  - name: a hook
    given: {<<: *si, ends_in: hook, run: 500, hook.ldh_calculated: 400, hook.ldh_floor: 200}
    expect: {developed_beyond_yield: true}
  - name: a short hook
    given: {<<: *si, ends_in: hook, run: 499, hook.ldh_calculated: 400, hook.ldh_floor: 200}
    expect: {developed_beyond_yield: false}
  - {name: a head, given: {<<: *si, ends_in: head, run: 500}, expect: {developed_beyond_yield: unknown}}
  - name: a head of known length
    given: {<<: *si, ends_in: head, run: 500, hook.ldt: 400}
    expect: {developed_beyond_yield: true}
  - name: short for it
    given: {<<: *si, ends_in: head, run: 499, hook.ldt: 400}
    expect: {developed_beyond_yield: false}
  - name: a straight bar
    units: US
    given: &us {beam.ld_floor: 12, bundle: 1, ends_in: straight, ld_calculated: 32, run: 40}
    expect: {developed_beyond_yield: true}
  - {name: just short, units: US, given: {<<: *us, run: 39.96}, expect: {developed_beyond_yield: false}}
