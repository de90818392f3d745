clause: tributary-width
title: Tributary width of an area load
kind: requirement
summary: >-
  A tributary width with no unit is in millimetres or inches. If that makes it narrow, both outright and beside the web, it was
  probably meant in centimetres or feet, and the beam would be checked for a small part of its load.
constants:
  narrow: {SI: 800 mm, US: 40 in, unlike: true, meaning: Width of slab below which only a rib is likely to carry it}
  webs: {value: 3, meaning: "Width of slab that even a rib carries, in widths of its web"}
for: beam
where: bare_tributary < narrow and not joist
require: bare_tributary >= webs * bw
says: A tributary width has no unit, and is read as {bare_tributary}. That is narrow for a web of {bw}.
unmet: undecided
review: Write the width with its unit.
examples:
  - {name: a rib, given: &si {bare_tributary: 450, bw: 150, joist: false}, expect: {status: pass, demand: 450}}
  - {name: centimetres, given: {<<: *si, bw: 151}, expect: undecided}
  - {name: a joist, given: {<<: *si, bw: 200, joist: true}, expect: not_applicable}
  - {name: just narrow, given: {<<: *si, bare_tributary: 799, bw: 600}, expect: undecided}
  - {name: wide enough, given: {<<: *si, bare_tributary: 800, bw: 600}, expect: not_applicable}
  - {name: feet, units: US, given: {bare_tributary: 39.9, bw: 14, joist: false}, expect: undecided}
  - {name: inches, units: US, given: {bare_tributary: 40, bw: 14, joist: false}, expect: not_applicable}
