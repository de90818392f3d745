clause: 9.7.6.4.3
title: Spacing of stirrups round compression reinforcement
kind: requirement
summary: The spacing is limited by the bars' diameter, the stirrups' diameter and the beam's least dimension.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [7.10.5.2]
for: section
# held: the compression bars that the section relies on, and the stirrup zones along them (readings/compression-bars.yaml).
where: braces_compression
let:
  db_bar: {value: min(bars.db for bars in held.groups), symbol: db, meaning: Diameter of the smallest compression bar}
  s_most: {value: "min(16 * db_bar, span.bw, span.h)", symbol: smax, meaning: Maximum spacing}
  s_widest: {value: "max((zone.s for zone in held.zones if zone.present), default=0)", symbol: s, meaning: Widest spacing there}
require:
  all_of:
    bar_and_beam: s_widest <= s_most
    stirrup: all(zone.s <= 48 * zone.db_least for zone in held.zones if zone.present)
says: >-
  The section relies on {held.the_bars} in compression, where the stirrups are up to {s_widest} apart. The limit is
  {s_most}, and also 48 stirrup diameters.
follows: ["9.5.1.1(a)", 9.3.3.1]
examples:
  - name: sixteen bar diameters
    given: &si {braces_compression: true, span.bw: 500, span.h: 700, held.groups: [{db: 25}, {db: 32}],
      held.zones: [{present: true, s: 400, db_least: 10}, {present: false, s: inf, db_least: 0}]}
    expect: {status: pass, s_most: 400}
  - {name: just wider, given: {<<: *si, held.zones: [{present: true, s: 401, db_least: 10}]}, expect: fail}
  - {name: the width of the web, given: {<<: *si, span.bw: 300}, expect: {status: fail, s_most: 300}}
  - {name: the depth, given: {<<: *si, span.h: 350}, expect: {status: fail, s_most: 350}}
  - {name: 48 stirrup diameters, given: {<<: *si, held.zones: [{present: true, s: 384, db_least: 8}]}, expect: pass}
  - {name: just more, given: {<<: *si, held.zones: [{present: true, s: 385, db_least: 8}]}, expect: fail}
  - {name: no compression bars count, given: {<<: *si, braces_compression: false}, expect: not_applicable}
