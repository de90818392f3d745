clause: 6.3.2.1
title: Effective flange width
kind: definition
summary: Only part of a slab works with the web, limited by its thickness, the next web and the clear span.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md"
formerly: [8.12.2, 8.12.3]
for: span
defines:
  b_effective:
    symbol: bf,eff
    meaning: Effective flange width
    cases:
      - if: flange == 'T'
        then: min(bf, bw + 2 * min(8 * hf, web_gap / 2, ln / 8))
      - if: flange == 'L'
        then: min(bf, bw + min(6 * hf, web_gap / 2, ln / 12))
      - if: flange == 'isolated'
        then: b_isolated
      - else: bw
examples:
  - name: T limited by the slab
    given: &si {bw: 300, bf: 4000, hf: 100, web_gap: 3000, ln: 9000, flange: T}
    expect: {b_effective: 1900}
  - {name: T limited by the next web, given: {<<: *si, web_gap: 1000}, expect: {b_effective: 1300}}
  - {name: T limited by the span, given: {<<: *si, ln: 4800}, expect: {b_effective: 1500}}
  - {name: T as drawn, given: {<<: *si, bf: 700}, expect: {b_effective: 700}}
  - {name: L limited by the slab, given: {<<: *si, flange: L}, expect: {b_effective: 900}}
  - {name: L limited by the next web, given: {<<: *si, web_gap: 1000, flange: L}, expect: {b_effective: 800}}
  - {name: L limited by the span, given: {<<: *si, ln: 4800, flange: L}, expect: {b_effective: 700}}
  - {name: L as drawn, given: {<<: *si, bf: 700, flange: L}, expect: {b_effective: 700}}
  - {name: isolated, given: {<<: *si, flange: isolated, b_isolated: 1000}, expect: {b_effective: 1000}}
  - {name: no flange, given: {<<: *si, flange: none}, expect: {b_effective: 300}}
