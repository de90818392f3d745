clause: 9.7.3.1
title: Development on each side of a section
kind: requirement
summary: A bar that begins beside another and takes over from it must be developed back from that bar's cutoff, as well as onward.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.1.1]
for: continuing_bar
where: backward
applies:
  - {if: not stopped.stands_unaided, else: the stopped bar runs far enough without this one}
  - {if: not end.lapped, else: "the bar begins in a lap, which 25.5.2.1 checks"}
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
