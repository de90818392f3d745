clause: 9.3.2.1
title: Calculated deflections
kind: definition
summary: A span that its depth alone does not clear has its deflections calculated by 24.2, and held to the limits there.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
for: span
defines:
  needs_deflection: {value: not depth_suffices, meaning: The deflection must be calculated}
examples:
  - {name: deep enough, given: {depth_suffices: true}, expect: {needs_deflection: false}}
  - {name: too shallow, given: {depth_suffices: false}, expect: {needs_deflection: true}}
