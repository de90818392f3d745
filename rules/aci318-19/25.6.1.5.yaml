clause: 25.6.1.5
title: Development of bundled bars
kind: definition
summary: Each bar of a bundle of three needs a fifth more length, and of a bundle of four a third more.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.4.1]
for: [anchorage, hook, compression_bar]
defines:
  bundle_factor:
    symbol: kb
    meaning: Increase for bundled bars
    cases:
      - if: bundle >= 4
        then: 1.33
      - if: bundle >= 3
        then: 1.2
      - else: 1.0
examples:
  - {name: two bars, given: {bundle: 2}, expect: {bundle_factor: 1}}
  - {name: three bars, given: {bundle: 3}, expect: {bundle_factor: 1.2}}
  - {name: four hooks, for: hook, given: {bundle: 4}, expect: {bundle_factor: 1.33}}
