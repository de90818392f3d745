# Replaces the inherited file of the same clause.
clause: 5.3.3
title: Live load beside another principal load
kind: definition
summary: This office never halves companion live load, whatever a beam file asks for.
source: Office practice
for: beam
defines:
  f_live: {value: 1.0, meaning: "Factor on L in combinations c, d and e"}
examples:
  - {name: asked for, given: {reduced_live_load: true}, expect: {f_live: 1.0}}
