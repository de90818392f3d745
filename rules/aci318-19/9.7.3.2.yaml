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
  - {if: not spare, else: the other bars at the peak are developed and carry the moment alone}
let:
  spare: {value: others_suffice and bar.run < l_needed, meaning: "The bar is short, but the section does without it"}
# run: the length of bar beyond the peak. l_needed: ℓd, or the length of its hook or head, less any credit of 25.4.10.1.
require: bar.run >= l_needed
says: "{the_bars} run {bar.run} past the point of maximum stress at x = {x}. They need {l_needed} to be developed."
examples:
  - name: just developed
    given: &si {end.ends_in_lap: false, l_needed: 900, bar.run: 900, others_suffice: false}
    expect: pass
  - {name: just short, given: {<<: *si, bar.run: 899}, expect: fail}
  - {name: lapped, given: {<<: *si, end.ends_in_lap: true}, expect: not_applicable}
  - {name: the other bars carry the peak, given: {<<: *si, bar.run: 899, others_suffice: true}, expect: not_applicable}
  - {name: developed beside them, given: {<<: *si, others_suffice: true}, expect: pass}
