clause: hook-length
title: Which length a hook or a head needs
kind: definition
summary: A hook or a head in the joint of a special frame is developed by 18.8.5, and any other by 25.4.3 or 25.4.4.
for: hook
defines:
  fy_head:
    value: 1.25 * fy if frame == 'special' and in_joint else fy
    symbol: fy
    meaning: Stress that a head develops
  length:
    symbol: ℓdh
    meaning: Development length with this hook or head
    cases:
      - if: head
        then: ldt
      - if: frame == 'special' and in_joint
        then: max(bundle_factor * ldh_joint, ldh if outside_core else 0)
      - else: ldh
