clause: joint-core
title: The far face of a joint's core
kind: definition
summary: >-
  A bar is at the far face of the core if it stops within 100 mm (4 in) of the column's far face. A wall or a fixed support that
  is more than twice as wide as the beam is deep has no far face to reach. Ties that are not given are taken to confine a special
  joint as 18.8.3 asks. Bars that would have to move more than 25 mm (1 in) sideways to enter the core are not taken to lie in it.
constants:
  reach: {SI: 100 mm, US: 4 in, meaning: "Room for the column's cover, ties and bars"}
  sideways: {as_in: straight-bars}
parts:
  - for: beam
    defines:
      far_face_reach: {value: reach, symbol: emax, meaning: Greatest distance from a bar's end to the far face}
      eased_into_core:
        value: sideways
        meaning: How far outside the line of a column's ties a bar may lie and still enter its core
  - for: joint_bar
    defines:
      has_far_face: {value: in_column or c1 <= wide_support * span.h, meaning: The support is a column or as narrow as one}
      to_far_face: {value: c1 - bar.run, symbol: e, meaning: From the bar's end to the far face of the support}
examples:
  - name: a fixed support as narrow as a column
    for: joint_bar
    given: &si {in_column: false, c1: 1200, span.h: 600, bar.run: 1150}
    expect: {has_far_face: true, to_far_face: 50, beam.far_face_reach: 100, beam.eased_into_core: 25}
  - {name: a wall, for: joint_bar, given: {<<: *si, c1: 1201}, expect: {has_far_face: false}}
  - {name: a wide column, for: joint_bar, given: {<<: *si, c1: 1201, in_column: true}, expect: {has_far_face: true}}
  - {name: the reach, for: beam, units: US, expect: {far_face_reach: 4, eased_into_core: 1}}
