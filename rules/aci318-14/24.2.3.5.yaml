amends: 24.2.3.5
summary: A section keeps its gross inertia up to its cracking moment, and then tends to the cracked inertia by a cubic law.
confirmed: recalled
source: None opened for this edition. The examples are 6.1 and 6.2 of McCormac and Brown, 9th edition.
defines:
  Ie:
    cases:
      - if: Ma <= Mcr
        then: Ig
      - else: min((Mcr / Ma) ** 3 * Ig + (1 - (Mcr / Ma) ** 3) * Icr, Ig)
examples:
  - name: a rectangular beam under dead load
    units: US
    given: &us {fr: 410.79, Ig: 8000, yt: 10, Icr: 4067, Ma: 50}
    expect: {Mcr: 27.386, Ie: 4714}
  - {name: and under live load too, units: US, given: {<<: *us, Ma: 85}, expect: {Ie: 4199}}
  - {name: a T-beam, units: US, given: {<<: *us, Ig: 60185, yt: 21.19, Icr: 24778, Ma: 150}, expect: {Ie: 34412}}
  - name: uncracked
    given: &si {fr: 3, Ig: 6000000000, yt: 300, Icr: 1000000000, Ma: 59}
    expect: {Mcr: 60, Ie: 6000000000}
  - {name: so much steel that cracking costs nothing, given: {<<: *si, Ma: 80, Icr: 7000000000}, expect: {Ie: 6000000000}}
