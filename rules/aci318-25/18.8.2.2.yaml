clause: 18.8.2.2
title: Bars that end in the joints of special frames
kind: requirement
summary: A bar that ends in such a joint runs to the far face of its core. Its development there is checked by 18.8.5.
confirmed: text
formerly: [21.7.2.2]
for: joint_bar
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
  - {if: ends_inside and has_far_face, else: the bar does not end in a column}
require: to_far_face <= far_face_reach
says: >-
  In {the_support}, {the_bars} stop {to_far_face} from the far face. To reach the far side of the core they must stop within
  {far_face_reach} of it.
examples:
  - {name: at the far face, given: &si {beam.frame: special, ends_inside: true, has_far_face: true, to_far_face: 100}, expect: pass}
  - {name: short of it, given: {<<: *si, to_far_face: 101}, expect: fail}
  - {name: at the far face, units: US, given: {<<: *si, to_far_face: 4}, expect: pass}
  - {name: running through, given: {<<: *si, ends_inside: false}, expect: not_applicable}
  - {name: another kind of frame, given: {<<: *si, beam.frame: intermediate}, expect: not_applicable}
  - {name: in a long wall, given: {<<: *si, has_far_face: false}, expect: not_applicable}
