clause: 20.5.1.3.5
title: Cover to bundled bars
kind: requirement
summary: A bundle needs a cover of its equivalent diameter, up to a cap.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-20.md
formerly: [7.7.4]
constants:
  cap: {SI: 50 mm, US: 2 in}
for: bundle
let:
  cover_needed: {value: "min(de, cap)", symbol: "cc,min", meaning: Minimum cover to the bundle}
require: clear_cover >= cover_needed
says: "The bundles of {the_bars} have a cover of {clear_cover}. They need {cover_needed}."
examples:
  - {name: the equivalent diameter, given: {de: 45, clear_cover: 45}, expect: pass}
  - {name: just less, given: {de: 45, clear_cover: 44.9}, expect: fail}
  - {name: the cap, given: {de: 64, clear_cover: 50}, expect: {status: pass, demand: 50}}
  - {name: the cap, units: US, given: {de: 2.5, clear_cover: 2}, expect: {status: pass, demand: 2}}
