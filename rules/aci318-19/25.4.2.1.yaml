clause: 25.4.2.1
title: Development length in tension
kind: definition
summary: A straight bar needs the lesser of the simplified and general lengths, above a floor.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.2.1]
constants:
  least_ld: {SI: 300 mm, US: 12 in}
parts:
  - for: beam
    defines:
      ld_floor: {value: least_ld, symbol: "ℓd,min", meaning: Minimum development length}
  - for: anchorage
    defines:
      ld_calculated: {value: "bundle_factor * min(ld_simplified, ld_general)", symbol: ℓd, meaning: Calculated development length}
      ld: {value: "max(ld_calculated, bundle_factor * ld_floor)", symbol: ℓd, meaning: Development length of a straight bar}
examples:
  - {name: the floor, for: anchorage, given: {ld_simplified: 280, ld_general: 250}, expect: {ld: 300}}
  - {name: the floor, for: anchorage, units: US, given: {ld_simplified: 11, ld_general: 10}, expect: {ld: 12}}
  - name: just developed
    for: anchorage
    given: &si {beam.frame: none, ld_simplified: 1200, ld_general: 900, ends_in: straight, run: 900}
    expect: {ld: 900, l_anchor: 900, developed: true}
  - {name: just short, for: anchorage, given: {<<: *si, run: 899}, expect: {developed: false}}
  - {name: the simplified length is the lesser, for: anchorage, given: {<<: *si, ld_simplified: 800}, expect: {ld: 800}}
  - name: a hook
    for: anchorage
    given: {<<: *si, ends_in: hook, run: 400, hook.head: false, hook.ldh: 400}
    expect: {l_anchor: 400, developed: true}
  - name: a hook in the joint of a special frame
    for: anchorage
    given: {<<: *si, beam.frame: special, ends_in: hook, run: 400, hook.in_joint: true, hook.head: false,
      hook.outside_core: false, hook.ldh: 400, hook.ldh_joint: 350}
    expect: {l_anchor: 350}
  - name: outside the column's core
    for: anchorage
    given: {<<: *si, beam.frame: special, ends_in: hook, run: 400, hook.in_joint: true, hook.head: false,
      hook.outside_core: true, hook.ldh: 400, hook.ldh_joint: 350}
    expect: {l_anchor: 400}
  - name: elsewhere in that beam
    for: anchorage
    given: {<<: *si, beam.frame: special, ends_in: hook, run: 400, hook.in_joint: false, hook.head: false,
      hook.ldh: 400, hook.ldh_joint: 350}
    expect: {l_anchor: 400}
  - name: a head
    for: anchorage
    given: {<<: *si, ends_in: head, hook.head: true, hook.ldt: 300}
    expect: {l_anchor: 300}
  - name: the straight part is enough
    for: anchorage
    given: {<<: *si, ends_in: hook, hook.length: 950}
    expect: {l_anchor: 900, developed: true}
  - name: neither is enough
    for: anchorage
    given: {<<: *si, ends_in: hook, run: 899, hook.length: 950}
    expect: {l_anchor: 950, developed: false}
  - name: both are enough
    for: anchorage
    given: {<<: *si, ends_in: hook, run: 950, hook.length: 950}
    expect: {l_anchor: 950}
