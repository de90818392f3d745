clause: 25.4.2.2
title: Transverse reinforcement along closely spaced high-strength bars
kind: requirement
summary: Closely spaced high-strength bars need some transverse steel where they are developed or lapped.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
constants:
  s_close: {SI: 150 mm, US: 6 in, symbol: s, meaning: Spacing below which this applies}
for: anchorage
applies:
  - {if: high_strength_bars, else: the bars are not of a high grade}
  - {if: spacing < s_close, else: the bars are not closely spaced}
  - {if: ends_in == 'straight' or run >= ld, else: the bar is anchored by its hook or head}
  - {if: crosses_clear_span, else: "the length lies within a support, whose ties are not the beam's"}
require: Ktr_along >= 0.5 * db
says: "The stirrups along the development length of {the_bars} give Ktr = {Ktr_along}. Close bars of this grade need {0.5 * db}."
examples:
  - name: just enough
    given: &si {beam.high_strength_bars: true, spacing: 149.8, ends_in: straight, crosses_clear_span: true, db: 25,
      run: 900, ld: 1000, Ktr_along: 12.5}
    expect: pass
  - {name: too little, given: {<<: *si, Ktr_along: 12.4}, expect: fail}
  - {name: anchored by a hook, given: {<<: *si, ends_in: hook}, expect: not_applicable}
  - {name: long enough without its hook, given: {<<: *si, ends_in: hook, run: 1000}, expect: pass}
  - {name: inside a support, given: {<<: *si, crosses_clear_span: false}, expect: not_applicable}
  - {name: a lower grade, given: {<<: *si, beam.high_strength_bars: false}, expect: not_applicable}
  - {name: widely spaced, given: {<<: *si, spacing: 150}, expect: not_applicable}
  - name: closely spaced
    units: US
    given: &us {beam.high_strength_bars: true, ends_in: straight, crosses_clear_span: true, db: 1, Ktr_along: 0.49,
      spacing: 5.99}
    expect: fail
  - {name: widely spaced, units: US, given: {<<: *us, spacing: 6}, expect: not_applicable}
