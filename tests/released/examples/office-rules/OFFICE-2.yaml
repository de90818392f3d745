clause: OFFICE-2
title: Stirrups that can be placed
kind: commentary
summary: Stirrups closer than this are hard to tie and to concrete round; prefer more legs.
for: stirrup_zone
constants: {s_min: {SI: 100 mm, US: 4 in}}
applies:
  - {if: in_clear_span, else: the zone lies within a support}
require: s >= s_min
examples:
  - {name: at the limit, given: {in_clear_span: true, s: 100}, expect: pass}
  - {name: too close, given: {in_clear_span: true, s: 99}, expect: advisory}
  - {name: at the limit, units: US, given: {in_clear_span: true, s: 4}, expect: pass}
  - {name: too close, units: US, given: {in_clear_span: true, s: 3.95}, expect: advisory}
  - {name: in a support, given: {in_clear_span: false, s: 50}, expect: not_applicable}
