clause: 9.7.6.4.2
title: Size of stirrups round compression reinforcement
kind: requirement
summary: Large or bundled compression bars need larger stirrups to hold them.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)"
formerly: [7.10.5.1]
constants:
  db_ordinary: {SI: 32.3 mm, US: 1.27 in}
  tie_ordinary: {SI: 9.5 mm, US: 0.375 in}
  tie_large: {SI: 12.7 mm, US: 0.5 in}
for: section
# held: the compression bars that the section relies on, and the stirrup zones along them (readings/compression-bars.yaml).
where: braces_compression
let:
  large: {value: any(bars.db > db_ordinary or bars.bundle > 1 for bars in held.groups), meaning: Some bars are large or bundled}
  tie_needed: {value: tie_large if large else tie_ordinary, symbol: "db,min", meaning: Minimum stirrup diameter}
  # Where there are no stirrups, default leaves the failure to 9.7.6.4.1.
  tie:
    value: min((zone.db_least for zone in held.zones if zone.present), default=tie_needed)
    symbol: db
    meaning: Diameter of the thinnest stirrup there
require: tie >= tie_needed
says: The section relies on {held.the_bars} in compression. They need stirrups {tie_needed} thick, and have {tie}.
follows: ["9.5.1.1(a)", 9.3.3.1]
examples:
  - name: the largest bar for the smallest stirrup
    given: &si {braces_compression: true, held.groups: [{db: 32.3, bundle: 1}], held.zones: [{present: true, db_least: 9.5},
      {present: false, db_least: 0}]}
    expect: {status: pass, demand: 9.5}
  - {name: a larger bar, given: {<<: *si, held.groups: [{db: 32.365, bundle: 1}]}, expect: {status: fail, demand: 12.7}}
  - {name: no compression bars count, given: {<<: *si, braces_compression: false}, expect: not_applicable}
  - name: the largest bar for the smallest stirrup
    units: US
    given: &us {braces_compression: true, held.groups: [{db: 1.27, bundle: 1}], held.zones: [{present: true, db_least: 0.375},
      {present: false, db_least: 0}]}
    expect: {status: pass, demand: 0.375}
  - {name: a larger bar, units: US, given: {<<: *us, held.groups: [{db: 1.2725, bundle: 1}]}, expect: {status: fail, demand: 0.5}}
  - {name: a bundle, given: {<<: *si, held.groups: [{db: 20, bundle: 2}]}, expect: {status: fail, demand: 12.7}}
