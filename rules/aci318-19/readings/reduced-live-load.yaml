clause: reduced-live-load
title: Use of the lower live load factor
kind: definition
summary: A beam file does not show what the floor is used for, so a beam that asks for the factor of 5.3.3 says what it takes.
parts:
  - for: beam
    where: reduced_live_load and has_live_load and f_live < 1
    assumes: the floor is no garage or place of assembly, and its live load is at most 4.8 kPa, or 100 psf (5.3.3)
  - for: beam
    where: reduced_live_load and has_live_load and f_live >= 1
    assumes: live load keeps its full factor, since 5.3.3 does not allow the `reduced_live_load` that is asked for
examples:
  - {name: asked for, given: &asked {reduced_live_load: true, has_live_load: true, f_live: 0.5}, expect: {assumes: true}}
  - {name: refused, given: {<<: *asked, f_live: 1}, expect: {assumes: true}}
  - {name: not asked for, given: {<<: *asked, reduced_live_load: false, f_live: 1}, expect: {assumes: false}}
  - {name: no live load, given: {<<: *asked, has_live_load: false}, expect: {assumes: false}}
