clause: 9.7.3.2
title: Development at points of maximum stress
kind: requirement
summary: A bar that is needed at a point of maximum stress must be developed on both sides of it.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.10.2]
for: peak
applies:
  - {if: not end.ends_in_lap, else: "the bar ends in a lap, which 25.5.2.1 checks"}
  - if: not (others_suffice and bar.run < l_needed)
    else: the other bars at the peak are developed and carry the moment alone
require: bar.run >= l_needed
says: "{the_bars} run {bar.run} past the point of maximum stress at x = {x}. They need {l_needed} to be developed."
examples:
  - name: just developed
    for: peak
    given: &si {end.ends_in_lap: false, l_needed: 900, bar.run: 900, has_others: false}
    expect: pass
  - {name: just short, for: peak, given: {<<: *si, bar.run: 899}, expect: fail}
  - {name: lapped, for: peak, given: {<<: *si, end.ends_in_lap: true}, expect: not_applicable}
  - name: the other bars carry the peak
    for: peak
    given: &si2 {end.ends_in_lap: false, l_needed: 900, bar.run: 899, has_others: true, Mu: 200, others.phi_Mn: 200,
      other_bars: [{developed: true}]}
    expect: not_applicable
  - {name: they are too weak, for: peak, given: {<<: *si2, Mu: 200.5}, expect: fail}
  - name: one of them is short too
    for: peak
    given: {<<: *si2, other_bars: [{developed: true}, {developed: false}]}
    expect: fail
  - {name: developed beside them, for: peak, given: {<<: *si2, bar.run: 900}, expect: pass}
  - name: laps cannot be counted without the cutoffs of staggered bars
    for: beam
    given: {ends: [{staggered: true}, {staggered: false}]}
    expect: {steel: unknown}
