clause: 6.5.3
title: No redistribution of approximate moments
kind: requirement
summary: Moments that come from the coefficients may not be redistributed.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.4.1]
for: coefficient_method
require: not redistributes
says: Moments from the coefficients may not be redistributed. The beam {'asks' if redistributes else 'does not ask'} for that.
unmet: undecided
review: The coefficients are refused, and the elastic moments are redistributed; remove one of the two keys.
examples:
  - {name: not asked for, given: {redistributes: false}, expect: pass}
  - {name: asked for, given: {redistributes: true}, expect: undecided}
