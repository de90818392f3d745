clause: skin-bars
title: Where skin reinforcement is measured
kind: definition
summary: The spacing of skin bars is measured up each side from the corner bar, and the last serves half a spacing beyond itself.
for: span
where: needs_skin_bars
defines:
  skins: {value: "sides_of_web(steel, place)", meaning: The sides of the web next to each face in tension}
examples:
  - {name: none on a shallow span, given: {needs_skin_bars: false}, expect: {skins: unknown}}
  - {name: none without bars, given: {needs_skin_bars: true}, expect: {skins: unknown}}
