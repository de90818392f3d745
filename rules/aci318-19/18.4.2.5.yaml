clause: 18.4.2.5
title: Stirrup spacing along intermediate frame beams
kind: requirement
summary: Stirrups at no more than half of d cover the whole span.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.3.4.3]
parts:
  - for: frame_length
    where: zone.present
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
      - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
    require: s <= d / 2
    says: >-
      Around x = {x} the stirrups are {s} apart. In an intermediate frame they may be at most {d / 2} apart.
  - for: frame_length
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
      - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
    require: zone.present
    says: An intermediate frame beam needs stirrups along its whole span, and so around x = {x}.
examples:
  - {name: half of d, given: &si {beam.frame: intermediate, span.in_ductile_frame: true, zone.present: true, d: 540, s: 270}, expect: pass}
  - {name: just wider, given: {<<: *si, s: 270.5}, expect: fail}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - {name: a cantilever, given: {<<: *si, span.in_ductile_frame: false}, expect: not_applicable}
  - {name: half of d, units: US, given: {<<: *si, d: 21, s: 10.5}, expect: pass}
  - {name: no stirrups, given: &bare {<<: *si, zone.present: false}, expect: fail}
  - {name: none on a cantilever, given: {<<: *bare, span.in_ductile_frame: false}, expect: not_applicable}
  - {name: none in another kind of frame, given: {<<: *bare, beam.frame: ordinary}, expect: not_applicable}
