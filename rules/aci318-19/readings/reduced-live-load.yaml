clause: reduced-live-load
title: Use of the lower live load factor
kind: definition
summary: A beam file does not show what the floor is used for, so a beam that asks for the factor of 5.3.3 says what it takes.
for: beam
where: reduced_live_load and has_live_load
assumes: the floor is no garage or place of assembly, and its live load is at most 4.8 kPa, or 100 psf (5.3.3)
examples:
  - {name: asked for, given: {reduced_live_load: true, has_live_load: true}, expect: {assumes: true}}
  - {name: not asked for, given: {reduced_live_load: false, has_live_load: true}, expect: {assumes: false}}
  - {name: no live load, given: {reduced_live_load: true, has_live_load: false}, expect: {assumes: false}}
