clause: 25.6.1.4
title: Staggered cutoffs in a bundle
kind: requirement
summary: The bars of a bundle that stop within a span stop at least forty diameters apart.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.6.4]
for: bundle
applies:
  - {if: stagger < inf, else: no two bars of the bundle stop within a span}
require: stagger >= 40 * db
says: "{the_bars} stop {stagger} from where another bar of their bundle does. The cutoffs must be {40 * db} apart."
examples:
  - {name: forty diameters apart, given: {db: 25, stagger: 1000}, expect: pass}
  - {name: just closer, given: {db: 25, stagger: 999}, expect: fail}
  - {name: only one bar stops, given: {db: 25, stagger: inf}, expect: not_applicable}
