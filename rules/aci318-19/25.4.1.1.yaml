clause: 25.4.1.1
title: Development by embedment, hook or head
kind: definition
summary: A bar is developed by its straight length, or by the hook or head that it ends in.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.1.1]
for: anchorage
defines:
  l_anchor:
    symbol: ℓreq
    meaning: Length that develops the bar as it ends
    cases:
      - if: ends_in == 'straight'
        then: ld_special if frame == 'special' else ld
      - if: ld <= run < hook.length  # The straight part is enough without the hook.
        then: ld
      - else: hook.length
  developed:
    value: run >= l_anchor if ends_in == 'straight' else run >= ld or run >= hook.length
    meaning: The bar develops fy at the section
examples:
  - {name: just developed, given: &si {beam.frame: none, ends_in: straight, ld: 900, run: 900}, expect: {l_anchor: 900, developed: true}}
  - {name: just short, given: {<<: *si, run: 899}, expect: {l_anchor: 900, developed: false}}
  - {name: a hook, given: &hook {<<: *si, ends_in: hook, run: 400, hook.length: 400}, expect: {l_anchor: 400, developed: true}}
  - {name: a short hook, given: {<<: *hook, run: 399}, expect: {l_anchor: 400, developed: false}}
  - {name: the straight part is enough, given: {<<: *hook, run: 900, hook.length: 950}, expect: {l_anchor: 900, developed: true}}
  - {name: both are enough, given: {<<: *hook, run: 950, hook.length: 950}, expect: {l_anchor: 950}}
  - {name: in a special joint, given: {<<: *si, beam.frame: special, ld_special: 700, run: 700}, expect: {l_anchor: 700, developed: true}}
