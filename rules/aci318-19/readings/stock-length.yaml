clause: stock-length
title: Longest bar that a design may use
kind: definition
summary: No check rests on this. A design splices any bar that would be longer, hooks included.
for: beam
constants:
  mill_length: {SI: 12000 mm, US: 720 in, unlike: true}
defines:
  stock_length: {value: mill_length, meaning: Longest bar that a design may use}
examples:
  - {given: {}, expect: {stock_length: 12000}}
  - {units: US, given: {}, expect: {stock_length: 720}}
