clause: 18.6.4.6
title: Stirrup spacing along special frame beams
kind: requirement
summary: Stirrups with seismic hooks, at no more than half of d, cover the whole span.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.3.4]
parts:
  - for: frame_length
    where: zone.present
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
    require:
      all_of:
        spacing: s <= d / 2
        hooks: zone.seismic_hooks
    says: >-
      Around x = {x} the stirrups are {s} apart. In a special frame they need seismic hooks, and may be at most {d / 2} apart.
  - for: frame_length
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: span.in_ductile_frame, else: a cantilever is no part of the frame}
    require: zone.present
    says: A special frame beam needs stirrups along its whole span, and so around x = {x}.
examples:
  - name: half of d
    given: &si {beam.frame: special, span.in_ductile_frame: true, zone.present: true, d: 540, s: 270, zone.seismic_hooks: true}
    expect: pass
  - {name: just wider, given: {<<: *si, s: 270.5}, expect: fail}
  - {name: other hooks, given: {<<: *si, zone.seismic_hooks: false}, expect: fail}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - {name: a cantilever, given: {<<: *si, span.in_ductile_frame: false}, expect: not_applicable}
  - {name: half of d, units: US, given: {<<: *si, d: 21, s: 10.5}, expect: pass}
  - {name: no stirrups, given: &bare {<<: *si, zone.present: false}, expect: fail}
  - {name: none on a cantilever, given: {<<: *bare, span.in_ductile_frame: false}, expect: not_applicable}
  - {name: none in another kind of frame, given: {<<: *bare, beam.frame: ordinary}, expect: not_applicable}
