clause: 25.5.1.1
title: Maximum bar size in a lap splice
kind: requirement
summary: The two largest sizes may not be lapped in tension.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.14.2.1]
constants:
  db_largest: {SI: 36 mm, US: 1.41 in, symbol: "db,max", meaning: Largest bar that may be lapped}
for: lap
applies:
  - {if: is_splice and in_tension, else: the overlap carries no tension as a lap}
require: db_larger <= db_largest
says: "The lap of {the_bars} joins bars of {db_larger}. Bars may be lapped in tension up to {db_largest}."
examples:
  - {name: the largest bar, given: &si {is_splice: true, in_tension: true, db_larger: 36}, expect: pass}
  - {name: too large, given: {<<: *si, db_larger: 36.072}, expect: fail}
  - {name: never in tension, given: {is_splice: true, in_tension: false, db_larger: 43}, expect: not_applicable}
  - {name: a chance overlap, given: {is_splice: false, in_tension: true, db_larger: 43}, expect: not_applicable}
  - {name: the largest bar, units: US, given: &us {is_splice: true, in_tension: true, db_larger: 1.41}, expect: pass}
  - {name: too large, units: US, given: {<<: *us, db_larger: 1.4128}, expect: fail}
