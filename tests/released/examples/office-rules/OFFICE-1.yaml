clause: OFFICE-1
title: Depth limit
kind: requirement
summary: Beams must clear the service zone.
for: beam
constants: {h_max: {SI: 500 mm, US: 20 in}}
require: h <= h_max
examples:
  - {name: at the limit, given: {h: 500}, expect: pass}
  - {name: too deep, given: {h: 501}, expect: fail}
  - {name: at the limit, units: US, given: {h: 20}, expect: pass}
  - {name: too deep, units: US, given: {h: 20.1}, expect: fail}
