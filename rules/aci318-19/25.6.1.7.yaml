clause: 25.6.1.7
title: Lap splices in a bundle
kind: requirement
summary: The bars of a bundle are lapped one at a time, and their laps do not overlap.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.14.2.2]
for: bundle
applies:
  - {if: lapped, else: the bars are not lapped}
require: laps_apart >= 0
says: "{the_bars} are bundled, so each bar must be lapped clear of the laps of the others in its bundle."
examples:
  - {name: one lap starts where the other ends, given: {lapped: true, laps_apart: 0}, expect: pass}
  - {name: they overlap, given: {lapped: true, laps_apart: -1}, expect: fail}
  - {name: no lap, given: {lapped: false}, expect: not_applicable}
