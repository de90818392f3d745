clause: least-ktr
title: Stirrups that confine a high-strength bar
kind: definition
summary: >-
  The minimum Ktr is judged on the stirrups along the part of ℓd that lies in a clear span. They count even where they did not
  shorten ℓd, as when a bar is developed across a column and a little way into the next span.
constants:
  k_tr: {as_in: 25.4.2.4}
for: anchorage
where: high_strength_bars
defines:
  Atr_s_along: {value: "least_stirrups(along, ld)", symbol: Atr/s, meaning: The least stirrups along that part of ℓd}
  Ktr_along: {value: k_tr * Atr_s_along / n, symbol: Ktr, meaning: Transverse reinforcement index}
examples:
  - {name: four bars, given: &si {beam.high_strength_bars: true, Atr_s_along: 1.25, n: 4}, expect: {Ktr_along: 12.5}}
  - {name: a lower grade, given: {<<: *si, beam.high_strength_bars: false}, expect: {Ktr_along: unknown}}
