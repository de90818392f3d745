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
        then: ld
      - if: ld <= run < hook.length  # The straight part is enough without the hook.
        then: ld
      - else: hook.length
  developed:
    value: run >= ld or (ends_in != 'straight' and run >= hook.length)
    meaning: The bar develops fy at the section
