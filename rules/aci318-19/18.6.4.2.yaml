clause: 18.6.4.2
title: Lateral support of bars in plastic hinge regions
kind: requirement
summary: There, corner bars and every second bar are held by a hoop's corner or a crosstie, and held bars are not far apart.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.3.3]
constants:
  held_most: {SI: 350 mm, US: 14 in, symbol: "hx,max", meaning: Maximum spacing of held bars}
  gap_most: {SI: 150 mm, US: 6 in, symbol: gmax, meaning: Maximum clear gap from a free bar to a held one}
for: hinge
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
  - {if: any(zone.present for zone in zones), else: there are no stirrups here}
let:
  # rows: the outer layers of bars in the hinge region. n is the number of bars in one.
  legs: {value: min(zone.legs for zone in zones if zone.present), symbol: nlegs, meaning: Legs of one set of hoops}
  n_most: {value: "max((row.n for row in rows), default=0)", symbol: n, meaning: Most bars in an outer layer}
  free_gap:
    value: max((row.clear_gap for row in rows if row.n > legs), default=0)
    symbol: g
    meaning: Clear gap beside a bar that is not held
  all_held:
    value: max((row.clear_gap + row.db for row in rows if 2 <= row.n <= legs), default=0)
    symbol: hx,1
    meaning: Spacing of held bars in the layers where every bar is held
  some_held:
    value: max((2 * (row.clear_gap + row.db) for row in rows if row.n > legs), default=0)
    symbol: hx,2
    meaning: Spacing of held bars in the layers where every second bar is held
  held_apart: {value: "max(all_held, some_held)", symbol: hx, meaning: Spacing of held bars}
  # Where the drawing gives the legs' spacing, two legs may have no more than one free bar between them.
  legs_apart:
    value: max((zone.leg_spacing - zone.db for zone in zones if zone.leg_spacing_given), default=0)
    symbol: sleg
    meaning: Widest clear distance between legs, where it is given
  legs_apart_most:
    value: min((min(2 * (row.clear_gap + row.db), held_most) + row.db for row in rows), default=inf)
    symbol: "sleg,max"
    meaning: Clear distance between legs that hold every second bar
  # A bar may be left free only if it is near its neighbours, and they are near each other.
  legs_for_gap:
    value: min((r.clear_gap + 2 * r.db for r in rows if r.n > 2 and r.clear_gap > gap_most), default=inf)
    symbol: "sleg,g"
    meaning: Clear distance between legs that hold every bar, where a free bar would be too far from a held one
  half: {value: held_most / 2, symbol: smax, meaning: Widest spacing of bars of which every second is held}
  legs_for_held:
    value: min((r.clear_gap + 2 * r.db for r in rows if r.n > 2 and r.clear_gap + r.db > half), default=inf)
    symbol: "sleg,h"
    meaning: Clear distance between legs that hold every bar, where every second bar would be too far apart
require:
  all_of:
    # Two legs can serve three bars, and three legs five.
    every_second: n_most <= 2 * legs - 1
    others_near: free_gap <= gap_most
    held: held_apart <= held_most
    legs: legs_apart <= min(legs_apart_most, legs_for_gap, legs_for_held)
says: >-
  From x = {x0} to {x1}, a layer has up to {n_most} bars for {legs} legs, and held bars are {held_apart} apart. Every second
  bar must be held, at most {held_most} apart, with a free bar within {gap_most} of a held one. Legs stand as far apart as
  any `leg_spacing` says.
examples:
  - name: held bars at their limit
    given: &si {beam.frame: special, zones: [{present: true, legs: 2, leg_spacing_given: false}], rows: [{n: 2,
      clear_gap: 330, db: 20}]}
    expect: pass
  - {name: too far apart, given: {<<: *si, rows: [{n: 2, clear_gap: 330.7, db: 20}]}, expect: fail}
  - {name: a free bar at its limit, given: {<<: *si, rows: [{n: 3, clear_gap: 150, db: 20}]}, expect: {status: pass, held_apart: 340}}
  - {name: too far from a held one, given: {<<: *si, rows: [{n: 3, clear_gap: 150.3, db: 20}]}, expect: fail}
  - name: two free bars in a row
    given: {<<: *si, rows: [{n: 4, clear_gap: 50, db: 20}]}
    expect: {status: fail, demand: 4, capacity: 3}
  - {name: a single bar, given: {<<: *si, rows: [{n: 1, clear_gap: inf, db: 20}]}, expect: {status: pass, held_apart: 0}}
  - name: an inner hoop round every second bar
    given: &inner {<<: *si, zones: [{present: true, legs: 4, db: 10, leg_spacing_given: true, leg_spacing: 190}],
      rows: [{n: 7, clear_gap: 60, db: 20}]}
    expect: {status: pass, legs_apart: 180, legs_apart_most: 180}
  - name: an inner hoop that leaves two bars free
    given: {<<: *inner, zones: [{present: true, legs: 4, db: 10, leg_spacing_given: true, leg_spacing: 240}]}
    expect: fail
  - name: legs that pass a bar at its limit
    given: &wide {<<: *si, zones: [{present: true, legs: 4, db: 10, leg_spacing_given: true, leg_spacing: 330}],
      rows: [{n: 4, clear_gap: 150, db: 25}]}
    expect: pass
  - name: they pass a bar that is too far from its neighbours
    given: {<<: *wide, rows: [{n: 4, clear_gap: 150.3, db: 20}]}
    expect: {status: fail, legs_for_gap: 190.3}
  - name: they hold bars that are too far apart
    given: {<<: *wide, rows: [{n: 4, clear_gap: 143.3, db: 32}]}
    expect: {status: fail, legs_for_held: 207.3}
  - {name: corner bars alone, given: {<<: *wide, rows: [{n: 2, clear_gap: 290, db: 20}]}, expect: pass}
  - name: a gap beside the hoops
    given: {beam.frame: special, zones: [{present: true, legs: 2}, {present: false, legs: 0}]}
    expect: {legs: 2}
  - {name: no bars, given: {<<: *si, rows: []}, expect: {n_most: 0, free_gap: 0, legs_apart: 0}}
  - {name: no stirrups, given: {beam.frame: special, zones: [{present: false}]}, expect: not_applicable}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - {name: held bars at their limit, units: US, given: {<<: *si, rows: [{n: 2, clear_gap: 13.25, db: 0.75}]}, expect: pass}
  - {name: too far apart, units: US, given: {<<: *si, rows: [{n: 2, clear_gap: 13.278, db: 0.75}]}, expect: fail}
  - name: a free bar at its limit
    units: US
    given: {<<: *si, rows: [{n: 3, clear_gap: 6, db: 0.75}]}
    expect: {status: pass, held_apart: 13.5}
  - {name: too far from a held one, units: US, given: {<<: *si, rows: [{n: 3, clear_gap: 6.012, db: 0.75}]}, expect: fail}
