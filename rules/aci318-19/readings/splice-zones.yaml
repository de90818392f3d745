clause: splice-zones
title: Near a support, and near midspan
kind: definition
summary: Near a support is read as the outer quarters of the clear span, and near midspan as its middle half.
constants:
  middle_share: {value: 0.5, meaning: Share of the clear span that is near midspan}
for: [lap, coupler]
defines:
  near_support: {value: abs(x - span.x) >= middle_share * span.ln / 2, meaning: The splice is at or near a support}
  near_midspan: {value: abs(x - span.x) <= middle_share * span.ln / 2, meaning: The splice is at or near midspan}
examples:
  - {name: at the quarter point, given: &lap {span.x: 3200, span.ln: 6000, x: 1700}, expect: {near_support: true, near_midspan: true}}
  - {name: just inside it, given: {<<: *lap, x: 1702}, expect: {near_support: false, near_midspan: true}}
  - {name: just outside the other, for: coupler, given: {<<: *lap, x: 4702}, expect: {near_support: true, near_midspan: false}}
