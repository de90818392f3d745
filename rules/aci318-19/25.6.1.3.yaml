clause: 25.6.1.3
title: Maximum bar size in a bundle
kind: requirement
summary: The two largest sizes may not be bundled in a beam.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.6.3]
constants:
  db_largest: {SI: 36 mm, US: 1.41 in, symbol: "db,max", meaning: Largest bar that may be bundled}
for: bundle
require: db <= db_largest
says: "{the_bars} are bundled, and are {db} thick. Bars in a beam may be bundled up to {db_largest}."
examples:
  - {name: the largest bar, given: {db: 36}, expect: pass}
  - {name: too large, given: {db: 36.072}, expect: fail}
  - {name: the largest bar, units: US, given: {db: 1.41}, expect: pass}
  - {name: too large, units: US, given: {db: 1.4128}, expect: fail}
