clause: 9.7.3.8.3
title: Bar size at simple supports and points of inflection
kind: requirement
summary: >-
  At a simple support and at a point of inflection, the bottom bars must be small enough that ℓd is at most Mn/Vu + ℓa. Mn/Vu
  is raised by 30% where the reaction confines the ends of the bars. A bar that ends past the support's centre in a standard
  hook or a head is exempt.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.11.3]
for: positive_bar
applies:
  - {if: not hooked_past_centre, else: the bar ends past the support's centre in a standard hook or a head}
  - {if: Vu > 0, else: there is no shear here}
let:
  # run: how far the bar passes the support's centre, or the point of inflection.
  hooked_past_centre:
    value: at_support and bar.ends_in != 'straight' and run > 0
    meaning: The bar ends past the support's centre in a hook or a head
  Mn: {value: section.Mn_singly, meaning: Nominal moment strength of the bars there}
  la:
    value: run if at_support else min(run, max(section.d, 12 * bar.db))
    symbol: ℓa
    meaning: Embedment beyond the support's centre or the point of inflection
  confinement: {value: 1.3 if confined else 1.0, symbol: k, meaning: Factor for a confining reaction}
  ld_most: {value: confinement * Mn / Vu + la, symbol: "ℓd,max", meaning: Greatest development length}
require: bar.ld <= ld_most
says: "{the_bars} have a development length of {bar.ld}. Where the moment falls to zero, at x = {x}, it may be at most {ld_most}."
examples:
  - name: a confined end at its limit
    for: positive_bar
    given: &si {at_support: true, confined: true, run: 100, Vu: 200, section.Mn_singly: 160, section.d: 540, bar.db: 25,
      bar.ends_in: straight, bar.ld: 1140}
    expect: {status: pass, demand: 1140, capacity: 1140}
  - {name: just past it, for: positive_bar, given: {<<: *si, bar.ld: 1141}, expect: fail}
  - name: hung from a girder
    for: positive_bar
    given: {<<: *si, confined: false}
    expect: {status: fail, capacity: 900}
  - name: stops short of the centre
    for: positive_bar
    given: {<<: *si, run: -50}
    expect: {status: fail, capacity: 990}
  - name: hooked past the centre
    for: positive_bar
    given: {<<: *si, run: 1, bar.ends_in: hook}
    expect: not_applicable
  - {name: hooked at the centre, for: positive_bar, given: {<<: *si, run: 0, bar.ends_in: hook}, expect: fail}
  - {name: no shear, for: positive_bar, given: {<<: *si, Vu: 0}, expect: not_applicable}
  - name: d counts past an inflection point
    for: positive_bar
    given: {<<: *si, at_support: false, confined: false, run: 2000, bar.ends_in: hook}
    expect: {status: pass, capacity: 1340}
  - name: or twelve diameters
    for: positive_bar
    given: {<<: *si, at_support: false, confined: false, run: 2000, section.d: 280}
    expect: {status: fail, capacity: 1100}
  - name: or a shorter run
    for: positive_bar
    given: {<<: *si, at_support: false, confined: false, run: 400}
    expect: {status: pass, capacity: 1200}
