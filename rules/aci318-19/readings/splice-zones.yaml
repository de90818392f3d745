clause: splice-zones
title: Near a support, and near midspan
kind: definition
summary: Near a support is read as the outer quarters of the clear span, and near midspan as its middle half.
for: [lap, coupler]
defines:
  near_support: {value: abs(x - span.x) >= span.ln / 4, meaning: The splice is at or near a support}
  near_midspan: {value: abs(x - span.x) <= span.ln / 4, meaning: The splice is at or near midspan}
