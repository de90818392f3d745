clause: 9.7.1.4
title: Transverse reinforcement along high-strength bars
kind: requirement
summary: High-strength bars need some transverse steel along every length in which they are developed or lapped.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
constants:
  # 550 MPa keeps its grade when typed into an inch-pound file.
  fy_high: {SI: 550 MPa, US: 79770 psi, symbol: fy, meaning: Yield strength from which this applies}
parts:
  - for: beam
    defines:
      high_strength_bars: {value: fy >= fy_high, meaning: The main bars are of a high grade}
  - for: anchorage
    where: high_strength_bars
    defines:
      crosses_clear_span: {value: "enters_clear_span(along, ld)", meaning: Part of ld lies in a clear span}
  - for: anchorage
    applies:
      - {if: high_strength_bars, else: the bars are not of a high grade}
      - {if: ends_in == 'straight' or run >= ld, else: the bar is anchored by its hook or head}
      - {if: crosses_clear_span, else: "the length lies within a support, whose ties are not the beam's"}
    require: Ktr_along >= 0.5 * db
    says: "The stirrups along the development length of {the_bars} give Ktr = {Ktr_along}. Bars of this grade need {0.5 * db}."
examples:
  - name: just enough
    for: anchorage
    given: &si {beam.high_strength_bars: true, ends_in: straight, crosses_clear_span: true, db: 25, run: 900, ld: 1000,
      Ktr_along: 12.5}
    expect: pass
  - {name: too little, for: anchorage, given: {<<: *si, Ktr_along: 12.4}, expect: fail}
  - {name: anchored by a hook, for: anchorage, given: {<<: *si, ends_in: hook}, expect: not_applicable}
  - {name: long enough without its hook, for: anchorage, given: {<<: *si, ends_in: hook, run: 1000}, expect: pass}
  - {name: inside a support, for: anchorage, given: {<<: *si, crosses_clear_span: false}, expect: not_applicable}
  - {name: a lower grade, for: anchorage, given: {<<: *si, beam.high_strength_bars: false}, expect: not_applicable}
  - {name: a high grade, for: beam, given: {fy: 550}, expect: {high_strength_bars: true}}
  - {name: just lower, for: beam, given: {fy: 548.9}, expect: {high_strength_bars: false}}
  - {name: a high grade, for: beam, units: US, given: {fy: 79770}, expect: {high_strength_bars: true}}
  - {name: just lower, for: beam, units: US, given: {fy: 79700}, expect: {high_strength_bars: false}}
  - name: the length is not traced for a lower grade
    for: anchorage
    given: {beam.high_strength_bars: false}
    expect: {crosses_clear_span: unknown}
  - name: nor without the bar's path
    for: anchorage
    given: {beam.high_strength_bars: true, ld: 1000}
    expect: {crosses_clear_span: unknown}
