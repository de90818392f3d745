clause: stirrup-zones
title: The length that a stirrup zone serves
kind: definition
summary: >-
  A zone serves half a spacing past its last stirrup. At a support it serves up to the face if its first stirrup stands
  within one spacing of it. Chapter 18 keeps its own limit for the first hoop. A short step from one zone to the next counts
  as one spacing of the lighter stirrups.
constants:
  spacings: {value: 1, meaning: Spacings from a face within which the first stirrup serves up to it}
  distance: {SI: 50 mm, US: 2 in, meaning: "Distance within which it does so, however close the spacing"}
  thickest: {as_in: 25.3.2, name: db_largest, meaning: Thickest stirrup that has a standard hook}
  step_depths: {value: 0.45, meaning: Share of the depth up to which such a step is a spacing and no gap}
for: beam
defines:
  first_stirrup_spacings: {value: spacings, meaning: Spacings from a face within which the first stirrup serves up to it}
  first_stirrup_distance: {value: distance, meaning: "Distance within which it does so, however close the spacing"}
  longest_step: {value: step_depths, meaning: Share of the depth up to which a step between zones is a spacing}
  thickest_stirrup: {value: thickest, meaning: The most that stirrups which are not given can take from d}
examples:
  - {given: {}, expect: {first_stirrup_spacings: 1, first_stirrup_distance: 50, thickest_stirrup: 25.4, longest_step: 0.45}}
  - {units: US, given: {}, expect: {first_stirrup_distance: 2, thickest_stirrup: 1}}
