amends: load-levels
summary: Wind, earthquake and, in this edition, snow must be given at strength level. Each beam that carries them says so.
parts:
  - part: 3
    for: beam
    where: has_snow
    assumes: snow S is a strength-level load, as ASCE 7-22 gives it, and not the service-level one of earlier editions
examples:
  - {name: snow, given: {has_wind: false, has_earthquake: false, has_snow: true}, expect: {assumes: true}}
  - {name: none, given: {has_wind: false, has_earthquake: false, has_snow: false}, expect: {assumes: false}}
