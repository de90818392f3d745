clause: 9.7.3.6
title: Anchorage where stress is not proportional to moment
kind: requirement
summary: In a tapered, stepped or sloped beam, bar stress is not proportional to moment, and anchorage needs its own study.
confirmed: text
formerly: [12.10.6]
for: beam
applies:
  - {if: profile != 'prismatic', else: each span is prismatic}
# No calculation settles this, so every such beam is left for review.
require: False
unmet: undecided
review: The depth changes along the beam; an engineer must review the anchorage of the tension bars there.
examples:
  - {name: prismatic, given: {profile: prismatic}, expect: not_applicable}
  - {name: tapered, given: {profile: tapered}, expect: undecided}
