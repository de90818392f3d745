clause: 9.7.6.4.1
title: Lateral support of compression reinforcement
kind: requirement
summary: Compression bars that a section relies on must lie within closed stirrups for as far as they are needed.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [7.11.1]
for: section
# held: the compression bars that the section relies on, and the stirrup zones along them (readings/compression-bars.yaml).
where: braces_compression
require: all(zone.present and zone.shape != 'open' and zone.legs >= 2 for zone in held.zones)
says: The section relies on {held.the_bars} in compression, so they must lie in closed stirrups for as far as they are needed.
follows: ["9.5.1.1(a)", 9.3.3.1]
examples:
  - name: closed stirrups
    given: &si {braces_compression: true, held.zones: [{present: true, shape: closed, legs: 2}]}
    expect: pass
  - {name: a single leg, given: {<<: *si, held.zones: [{present: true, shape: closed, legs: 1}]}, expect: fail}
  - {name: open stirrups, given: {<<: *si, held.zones: [{present: true, shape: open}]}, expect: fail}
  - {name: a gap, given: {<<: *si, held.zones: [{present: false}]}, expect: fail}
  - {name: no compression bars count, given: {<<: *si, braces_compression: false}, expect: not_applicable}
