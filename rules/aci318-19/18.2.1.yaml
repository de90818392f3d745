clause: 18.2.1
title: Moment frames permitted in each seismic design category
kind: requirement
summary: >-
  Ordinary moment frames serve up to category B and intermediate ones up to category C; above that a frame must be special.
  A beam of the lateral system must name its kind of frame.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
parts:
  - for: beam
    applies:
      - {if: category_given, else: no seismic design category is given}
      - {if: "frame in ('ordinary', 'intermediate')", else: the beam is not in an ordinary or intermediate moment frame}
    require: seismic_category in ('A', 'B') or (seismic_category == 'C' and frame == 'intermediate')
    says: >-
      The beam is in an {frame} moment frame in category {seismic_category}. Ordinary frames serve up to category B, and
      intermediate frames up to C, unless the building code allows more, as it may in a dual system.
  - for: beam
    where: category_given and lateral_system and seismic_category != 'A'
    require: frame != 'none'
    unmet: undecided
    says: The beam is part of the lateral system in category {seismic_category}, so it must name its kind of frame.
    review: >-
      The beam is part of the lateral system, but names no frame, so chapter 18 cannot be applied to it. Give its frame, or
      check it as a collector or a coupling beam.
examples:
  - {name: ordinary in B, given: &si {category_given: true, lateral_system: false, frame: ordinary, seismic_category: B}, expect: pass}
  - {name: ordinary in C, given: {<<: *si, seismic_category: C}, expect: fail}
  - {name: intermediate in C, given: {<<: *si, seismic_category: C, frame: intermediate}, expect: pass}
  - {name: intermediate in D, given: {<<: *si, seismic_category: D, frame: intermediate}, expect: fail}
  - {name: special in F, given: {<<: *si, seismic_category: F, frame: special}, expect: not_applicable}
  - {name: no category, given: {<<: *si, category_given: false}, expect: not_applicable}
  - {name: a lateral system with no frame, given: {<<: *si, frame: none, lateral_system: true}, expect: undecided}
  - {name: in category A, given: {<<: *si, frame: none, lateral_system: true, seismic_category: A}, expect: not_applicable}
  - {name: with its frame named, given: {<<: *si, frame: special, lateral_system: true}, expect: pass}
