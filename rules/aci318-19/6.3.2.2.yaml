clause: 6.3.2.2
title: Flange of an isolated T-beam
kind: definition
summary: A flange with no slab counts up to four web widths, and only if it is at least half as thick as the web is wide.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md"
formerly: [8.12.4]
for: span
defines:
  b_isolated: {value: "min(bf, 4 * bw) if hf >= 0.5 * bw else bw", symbol: "bf,eff", meaning: Effective width of the flange}
examples:
  - {name: four web widths, given: &si {bw: 300, bf: 1500, hf: 150}, expect: {b_isolated: 1200}}
  - {name: as drawn, given: {<<: *si, bf: 900}, expect: {b_isolated: 900}}
  - {name: too thin, given: {<<: *si, hf: 149.8}, expect: {b_isolated: 300}}
