clause: load-levels
title: Strength-level loads
kind: definition
summary: >-
  Wind and earthquake enter the combinations with a factor of 1, so they must be given at strength level. Nothing in a
  beam file shows whether they are, and so each beam that carries them says it.
parts:
  - for: beam
    where: has_wind
    assumes: wind W is a strength-level load; a service-level one must first be multiplied by 1.6 (5.3.5)
  - for: beam
    where: has_earthquake
    assumes: earthquake E is a strength-level load
examples:
  - {name: wind, given: {has_wind: true, has_earthquake: false, has_snow: false}, expect: {assumes: true}}
  - {name: earthquake, given: {has_wind: false, has_earthquake: true, has_snow: false}, expect: {assumes: true}}
  - {name: neither, given: {has_wind: false, has_earthquake: false, has_snow: false}, expect: {assumes: false}}
