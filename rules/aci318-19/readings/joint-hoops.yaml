clause: joint-hoops
title: Joint hoops that are not given
kind: definition
summary: >-
  The joint of a special frame must have close hoops (18.8.3). Where its ties are not given, they are taken to be close enough
  to shorten a bar's development in compression, and a beam whose bars need that says so.
constants:
  s_confining: {as_in: 18.8.2.2}
parts:
  - for: joint_bar
    where: frame == 'special' and ends_inside
    defines:
      hoops_assumed: {value: not ties_given, meaning: The joint's hoops are not given and are taken to confine the bar}
  - for: joint_bar
    where: frame == 'special' and ends_inside and hoops_assumed and straight_run < ldc_basic
    assumes: the joint at {the_support} has hoops at {s_confining} or less, which shorten its bars' development in compression
examples:
  - name: developed only within hoops
    given: &si {beam.frame: special, ends_inside: true, ties_given: false, straight_run: 503, ldc_basic: 504}
    expect: {hoops_assumed: true, assumes: true}
  - {name: long enough without them, given: {<<: *si, straight_run: 504}, expect: {assumes: false}}
  - {name: the ties are given, given: {<<: *si, ties_given: true}, expect: {hoops_assumed: false, assumes: false}}
  - {name: running through, given: {<<: *si, ends_inside: false}, expect: {hoops_assumed: unknown, assumes: false}}
  - {name: another kind of frame, given: {<<: *si, beam.frame: intermediate}, expect: {hoops_assumed: unknown, assumes: false}}
