clause: 24.2.3.5
title: Effective moment of inertia
kind: definition
summary: A section keeps its gross inertia up to two thirds of its cracking moment, and then tends to the cracked inertia.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [9.5.2.3]
for: service_section
defines:
  Mcr: {value: fr * Ig / yt, meaning: Cracking moment}
  Ie:
    meaning: Effective moment of inertia
    cases:
      - if: Ma <= 2 / 3 * Mcr
        then: Ig
      - else: min(Icr / (1 - (2 / 3 * Mcr / Ma) ** 2 * (1 - Icr / Ig)), Ig)
examples:
  - name: a rectangular beam under dead load
    units: US
    given: &us {fr: 410.79, Ig: 8000, yt: 10, Icr: 4067, Ma: 50}
    expect: {Mcr: 27.386, Ie: 4352}
  - {name: and under live load too, units: US, given: {<<: *us, Ma: 85}, expect: {Ie: 4161}}
  - name: just uncracked
    given: &si {fr: 3, Ig: 6000000000, yt: 300, Icr: 1000000000, Ma: 40}
    expect: {Mcr: 60, Ie: 6000000000}
  - {name: not yet cracked, given: {<<: *si, Ma: 39.6, Icr: 10000000}, expect: {Ie: 6000000000}}
  - {name: just cracked, given: {<<: *si, Ma: 40.4}, expect: {Ie: 5461900000}}
  - {name: so much steel that cracking costs nothing, given: {<<: *si, Ma: 80, Icr: 7000000000}, expect: {Ie: 6000000000}}
