clause: stirrup-legs
title: Places of a stirrup's legs
kind: definition
summary: >-
  Legs stand at bars. Where a face has fewer bars than the stirrup has legs, the hoops share bars: every leg counts toward
  Av, but the legs stand at only as many places across the width as there are bars.
for: stirrup_zone
defines:
  leg_places:
    value: legs if legs <= 2 else min(legs, max(min(top_bars, bottom_bars), 2))
    symbol: nlegs
    meaning: Places across the width at which legs stand
examples:
  - {name: a bar for each leg, given: &si {legs: 4, top_bars: 5, bottom_bars: 6}, expect: {leg_places: 4}}
  - {name: two hoops share a top bar, given: {<<: *si, top_bars: 3}, expect: {leg_places: 3}}
  - {name: the outer legs stand whatever the bars, given: {<<: *si, bottom_bars: 1}, expect: {leg_places: 2}}
  - {name: one hoop, given: {legs: 2}, expect: {leg_places: 2}}
  - {name: three legs, given: {legs: 3, top_bars: 2, bottom_bars: 2}, expect: {leg_places: 2}}
