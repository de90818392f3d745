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
  legs_apart:
    value: max((z.leg_spacing - z.db for z in held.zones if z.present and z.leg_spacing_given), default=0)
    symbol: sleg
    meaning: Widest clear distance between legs, where it is given
  db_most: {value: "max((bars.db for bars in held.groups), default=0)", symbol: db, meaning: Largest compression bar}
  free_bars:
    value: 1 if held.clear_gap <= gap_most else 0
    symbol: nfree
    meaning: Bars that may lie free between two held ones
  legs_apart_most:
    value: (free_bars + 1) * (held.clear_gap + db_most) + db_most if held.n > 2 else inf
    symbol: "sleg,max"
    meaning: Greatest clear distance between legs
require:
  all_of:
    # Two legs can serve three bars, and three legs five.
    every_second: held.n <= 2 * legs - 1
    others_near: held.n <= legs or held.clear_gap <= gap_most
    legs: legs_apart <= legs_apart_most
says: >-
  The section relies on a row of {held.n} bars in compression, held by {legs} legs. Every second bar must be held, and
  the others must lie within {gap_most} of one that is. Legs stand as far apart as any `leg_spacing` says.
follows: ["9.5.1.1(a)", 9.3.3.1]
examples:
  - name: a free bar at its limit
    given: &si {braces_compression: true, held.zones: [{present: true, legs_holding: 2, leg_spacing_given: false},
      {present: false, legs_holding: 0}], held.n: 3, held.groups: [{db: 20}], held.clear_gap: 150}
    expect: pass
  - {name: too far from a held one, given: {<<: *si, held.clear_gap: 150.3}, expect: fail}
  - {name: two free bars in a row, given: {<<: *si, held.n: 4}, expect: {status: fail, demand: 4, capacity: 3}}
  - {name: every bar is held, given: {<<: *si, held.n: 2, held.clear_gap: 300}, expect: pass}
  - name: legs that pass one free bar
    given: &inner {<<: *si, held.n: 4,
      held.zones: [{present: true, legs_holding: 4, db: 10, leg_spacing_given: true, leg_spacing: 370}]}
    expect: {status: pass, legs_apart: 360, legs_apart_most: 360}
  - {name: they pass a bar too far from the others, given: {<<: *inner, held.clear_gap: 150.3}, expect: fail}
  - {name: they pass two bars, given: {<<: *inner, held.n: 7, held.clear_gap: 95}, expect: fail}
  - {name: no compression bars count, given: {<<: *si, braces_compression: false}, expect: not_applicable}
  - name: a free bar at its limit
    units: US
    given: &us {braces_compression: true, held.zones: [{present: true, legs_holding: 2, leg_spacing_given: false},
      {present: false, legs_holding: 0}], held.n: 3, held.groups: [{db: 0.75}], held.clear_gap: 6}
    expect: pass
  - {name: too far from a held one, units: US, given: {<<: *us, held.clear_gap: 6.012}, expect: fail}
