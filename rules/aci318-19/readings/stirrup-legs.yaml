clause: stirrup-legs
title: Places of a stirrup's legs
kind: requirement
summary: >-
  Legs stand at bars. Where a face has fewer bars than the stirrup has legs, the hoops share bars: every leg counts toward
  Av, but the legs stand at only as many places across the width as there are bars. More legs than a triple set would bring to
  each bar are probably the number of stirrups in the zone, and need review.
constants:
  legs_per_bar: {value: 3, meaning: Most legs of one set that are taken to share a bar}
parts:
  - for: stirrup_zone
    defines:
      leg_places:
        value: legs if legs <= 2 else min(legs, max(min(top_bars, bottom_bars), 2))
        symbol: nlegs
        meaning: Places across the width at which legs stand
  - for: stirrup_zone
    where: stirrups_given and in_clear_span and legs > 2 * legs_per_bar
    require: legs <= legs_per_bar * leg_places
    unmet: undecided
    says: Each set of {the_stirrups} is given {legs} legs, and the bars offer them {leg_places} places across the width.
    review: "`legs` counts the legs of one set, and not the stirrups in the zone. If it is right, draw the bars that they hold."
  - for: segment
    let:
      n: {value: "min(zone.top_bars, zone.bottom_bars)", meaning: Bars on the face that has fewer}
      width: {value: bw - 2 * span.cover_side - zone.db, symbol: b, meaning: Width between the outer legs}
      uneven: {value: stirrups_given and 2 < zone.legs < n and not zone.leg_spacing_given, meaning: Evenly spread legs need not meet evenly spread bars}
    where: uneven and needs_stirrups and width / (zone.legs - 1) + width / (n - 1) > s_max_across
    assumes: the inner legs of the stirrups are evenly spread across the web, with the bars placed to suit them
examples:
  - {name: a bar for each leg, given: &si {legs: 4, top_bars: 5, bottom_bars: 6}, expect: {leg_places: 4}}
  - {name: two hoops share a top bar, given: {<<: *si, top_bars: 3}, expect: {leg_places: 3}}
  - {name: the outer legs stand whatever the bars, given: {<<: *si, bottom_bars: 1}, expect: {leg_places: 2}}
  - {name: one hoop, given: {legs: 2}, expect: {leg_places: 2}}
  - {name: three legs, given: {legs: 3, top_bars: 2, bottom_bars: 2}, expect: {leg_places: 2}}
  - {name: a triple set round three bars, given: &many {beam.stirrups_given: true,
    in_clear_span: true, legs: 9, top_bars: 3, bottom_bars: 4}, expect: pass}
  - {name: one leg more, given: {<<: *many, legs: 10}, expect: undecided}
  - {name: a triple set round the corner bars, given: {<<: *many, legs: 6, top_bars: 2}, expect: not_applicable}
  - {name: and one more, given: {<<: *many, legs: 7, top_bars: 2}, expect: undecided}
  - {name: inside a support, given: {<<: *many, legs: 10, in_clear_span: false}, expect: not_applicable}
  - name: three legs on four bars
    for: segment
    given: &uneven {beam.stirrups_given: true,
      bw: 570, span.cover_side: 40, zone.db: 10, zone.legs: 3, zone.top_bars: 4, zone.bottom_bars: 5,
      zone.leg_spacing_given: false, needs_stirrups: true, s_max_across: 399}
    expect: {assumes: true}
  - {name: any bar would do, for: segment, given: {<<: *uneven, s_max_across: 400}, expect: {assumes: false}}
  - {name: a bar for each leg, for: segment, given: {<<: *uneven, zone.top_bars: 3}, expect: {assumes: false}}
  - {name: no inner legs, for: segment, given: {<<: *uneven, zone.legs: 2}, expect: {assumes: false}}
  - {name: their spacing is given, for: segment, given: {<<: *uneven, zone.leg_spacing_given: true}, expect: {assumes: false}}
  - {name: no stirrups are needed, for: segment, given: {<<: *uneven, needs_stirrups: false}, expect: {assumes: false}}
  - {name: no stirrups are given, given: {<<: *many, beam.stirrups_given: false}, expect: not_applicable}
  - {name: so nothing is assumed, for: segment, given: {<<: *uneven, beam.stirrups_given: false}, expect: {assumes: false}}
