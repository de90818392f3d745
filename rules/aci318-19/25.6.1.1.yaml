clause: 25.6.1.1
title: Number of bars in a bundle
kind: requirement
summary: A bundle holds four bars at most.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.6.1]
constants:
  most_bars: {value: 4, symbol: nmax, meaning: Most bars in a bundle}
for: bundle
require: n <= most_bars
says: "{the_bars} lie in bundles of {n}. A bundle may hold {most_bars}."
examples:
  - {name: four bars, given: {n: 4}, expect: {status: pass, capacity: 4}}
  - {name: five bars, given: {n: 5}, expect: fail}
