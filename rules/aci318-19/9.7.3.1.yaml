clause: 9.7.3.1
title: Development on each side of a section
kind: requirement
summary: >-
  The force in a bar must be developed on each side of every section. This file checks the one case that 9.7.3.2 and 9.7.3.4
  leave: a bar that begins beside another and takes over from it must be developed back from that bar's theoretical cutoff.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.1.1]
for: continuing_bar
# backward: the bar is measured toward the end at which it begins. stopped: the bar that it takes over from.
where: backward
applies:
  - {if: not stopped.stands_unaided, else: the stopped bar runs far enough without this one}
  - {if: not end.lapped, else: "the bar begins in a lap, which 25.5.2.1 checks"}
# run: the length of bar beyond that point. l_anchor: ℓd, or the length of its hook or head (25.4.1.1).
require: bar.run >= bar.l_anchor
says: "{the_bars} begin {bar.run} before the point where they take over from bars {stopped.mark}. They need {bar.l_anchor}."
examples:
  - name: just developed
    given: &si {backward: true, stopped.stands_unaided: false, end.lapped: false, bar.l_anchor: 900, bar.run: 900}
    expect: pass
  - {name: just short, given: {<<: *si, bar.run: 899}, expect: fail}
  - {name: not relied on, given: {<<: *si, stopped.stands_unaided: true}, expect: not_applicable}
  - {name: lapped, given: {<<: *si, end.lapped: true}, expect: not_applicable}
  - {name: developed onward, given: {<<: *si, backward: false}, expect: not_applicable}
