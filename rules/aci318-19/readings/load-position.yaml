clause: load-position
title: Position of a load
kind: requirement
summary: >-
  A load inside a support does not bend the beam. If its position has no unit, lies off the support's centre, and would
  lie in a span if it meant metres or feet, it was probably meant so. A support of no width counts as a narrow one.
constants:
  narrowest: {SI: 60 mm, US: 2.4 in}
for: bare_position
let:
  half_width: {value: "max(width, narrowest) / 2", meaning: Half of the support's width}
require: off_centre >= half_width
says: >-
  The position of load {number} has no unit. It is read as {x}, which is {'inside' if off_centre < half_width else
  'clear of'} support {support}; the same number could mean {x_meant}.
unmet: undecided
review: The beam does not carry a load inside a support. Write the position with its unit, or put the load on the support's centre.
examples:
  - name: inside a support
    given: {number: 1, support: A, x: 199, x_meant: 199000, width: 400, off_centre: 199}
    expect: {status: undecided, demand: 200}
  - {name: at its face, given: {width: 400, off_centre: 200}, expect: pass}
  - {name: beside a knife edge, given: {width: 0, off_centre: 29.9}, expect: {status: undecided, demand: 30}}
  - {name: clear of it, given: {width: 0, off_centre: 30}, expect: pass}
  - {name: beside a knife edge, units: US, given: {width: 0, off_centre: 1.19}, expect: {status: undecided, demand: 1.2}}
  - {name: clear of it, units: US, given: {width: 0, off_centre: 1.2}, expect: pass}
