clause: 9.7.6.4.4
title: Arrangement of stirrups round compression reinforcement
kind: requirement
summary: Corner bars and every second bar sit in the corner of a stirrup, and no other bar is far from one that does.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)"
formerly: [7.10.5.3]
constants:
  gap_most: {SI: 150 mm, US: 6 in}
for: section
# held: the compression bars that the section relies on, and the stirrup zones along them (readings/compression-bars.yaml).
where: braces_compression
let:
  # Where there are no stirrups, default leaves the failure to 9.7.6.4.1.
  legs:
    value: min((zone.legs_holding for zone in held.zones if zone.present), default=held.n)
    symbol: nlegs
    meaning: Fewest legs that hold a bar
require:
  all_of:
    # Two legs can serve three bars, and three legs five.
    every_second: held.n <= 2 * legs - 1
    others_near: held.n <= legs or held.clear_gap <= gap_most
says: >-
  The section relies on a row of {held.n} bars in compression, held by {legs} legs. Every second bar must be held, and
  the others must lie within {gap_most} of one that is.
follows: ["9.5.1.1(a)", 9.3.3.1]
examples:
  - name: a free bar at its limit
    given: &si {braces_compression: true, held.zones: [{present: true, legs_holding: 2}, {present: false, legs_holding: 0}], held.n: 3,
      held.clear_gap: 150}
    expect: pass
  - {name: too far from a held one, given: {<<: *si, held.clear_gap: 150.3}, expect: fail}
  - {name: two free bars in a row, given: {<<: *si, held.n: 4}, expect: {status: fail, demand: 4, capacity: 3}}
  - {name: every bar is held, given: {<<: *si, held.n: 2, held.clear_gap: 300}, expect: pass}
  - {name: no compression bars count, given: {<<: *si, braces_compression: false}, expect: not_applicable}
  - name: a free bar at its limit
    units: US
    given: &us {braces_compression: true, held.zones: [{present: true, legs_holding: 2}, {present: false, legs_holding: 0}], held.n: 3,
      held.clear_gap: 6}
    expect: pass
  - {name: too far from a held one, units: US, given: {<<: *us, held.clear_gap: 6.012}, expect: fail}
