clause: 9.7.3.4
title: Embedment of continuing reinforcement
kind: requirement
summary: The bars that continue must be developed beyond the theoretical cutoff of those that stop.
confirmed: text
formerly: [12.10.4]
for: continuing_bar
# Onward from the cutoff. 9.7.3.1 checks the same bar in the other direction.
where: not backward
applies:
  - {if: not stopped.ends_in_lap, else: "the other bar ends in a lap, not at a cutoff"}
  - {if: end.coupled or not end.lapped, else: "the bar runs on through a lap, which 25.5.2.1 checks"}
# run: the length of bar beyond that cutoff. l_anchor: ℓd, or the length of its hook or head (25.4.1.1).
require: bar.run >= bar.l_anchor
says: "{the_bars} continue {bar.run} past the point where bars {stopped.mark} are no longer needed. They need {bar.l_anchor}."
under: stopped.cutoff.combination
examples:
  - name: just developed
    given: &si {backward: false, stopped.ends_in_lap: false, end.lapped: false, end.coupled: false, bar.l_anchor: 900, bar.run: 900}
    expect: {status: pass, demand: 900, capacity: 900}
  - {name: just short, given: {<<: *si, bar.run: 899}, expect: fail}
  - {name: the other bar is lapped, given: {<<: *si, stopped.ends_in_lap: true}, expect: not_applicable}
  - {name: this bar is lapped, given: {<<: *si, end.lapped: true}, expect: not_applicable}
  - {name: developed backward, given: {<<: *si, backward: true}, expect: not_applicable}
  - {name: its length is followed through a coupler, given: {<<: *si, end.lapped: true, end.coupled: true}, expect: pass}
