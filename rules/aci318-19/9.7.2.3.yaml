clause: 9.7.2.3
title: Skin reinforcement
kind: requirement
summary: A deep web needs bars up both sides, over the half of its depth next to the face in tension.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [10.6.7]
constants:
  h_deep: {SI: 900 mm, US: 36 in, symbol: h, meaning: Depth above which skin bars are needed}
parts:
  - for: span
    defines:
      needs_skin_bars: {value: h > h_deep, meaning: The web is deep enough to need skin bars}
  - for: skin
    applies:
      - {if: beam.h > h_deep, else: the beam is not deep enough to need skin steel}
      - {if: in_tension, else: the face is not in tension}
    require: spacing <= s_crack
    says: "Up the {face} half of the web in {the_span}, the bars are {spacing} apart. Skin bars may be at most {s_crack} apart."
examples:
  - {name: at the limit in a deep beam, for: skin, given: &si {beam.h: 901.8, in_tension: true, s_crack: 255, spacing: 255}, expect: pass}
  - {name: not quite deep enough, for: skin, given: {<<: *si, beam.h: 900}, expect: not_applicable}
  - {name: too far apart, for: skin, given: {<<: *si, spacing: 255.5}, expect: fail}
  - name: at the limit in a deep beam
    for: skin
    units: US
    given: &us {beam.h: 36.072, in_tension: true, s_crack: 10, spacing: 10}
    expect: pass
  - {name: not quite deep enough, for: skin, units: US, given: {<<: *us, beam.h: 36}, expect: not_applicable}
  - {name: a face in compression, for: skin, given: {<<: *si, in_tension: false}, expect: not_applicable}
  - {name: a span just too shallow, for: span, given: {h: 900}, expect: {needs_skin_bars: false}}
  - {name: a span just deep enough, for: span, given: {h: 902}, expect: {needs_skin_bars: true}}
