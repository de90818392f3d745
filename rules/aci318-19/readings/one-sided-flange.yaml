clause: one-sided-flange
title: Flange on one side
kind: definition
summary: >-
  An L-beam that is free to move sideways bends about a tilted axis, and is weaker than a level axis suggests. A slab that
  spans to other members prevents that.
for: span
where: flange == 'L'
assumes: the slab restrains the L-beam from bending sideways, so that its neutral axis stays level
examples:
  - {name: an L-beam, given: {flange: L}, expect: {assumes: true}}
  - {name: a T-beam, given: {flange: T}, expect: {assumes: false}}
