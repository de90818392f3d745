clause: 18.6.3.2
title: Moment strengths in special moment frames
kind: requirement
summary: At a joint the positive strength is at least half of the negative; anywhere, both are a quarter of the greatest at a joint.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.2.2]
parts:
  - for: joint
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require: Mn_sagging >= Mn_top / 2
    says: >-
      At {the_support} the anchored bottom bars give a positive moment strength of {Mn_sagging}. It must be half of the negative
      strength there, or {Mn_top / 2}.
  - for: span
    where: frame == 'special' and in_frame
    defines:
      Mn_least: {value: Mn_joint / 4, symbol: "Mn,min", meaning: Least moment strength anywhere in the span}
  - for: frame_section
    where: span.in_frame
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require: min(Mn_hogging, Mn_sagging) >= span.Mn_least
    says: >-
      At x = {x} the anchored bars give a negative moment strength of {Mn_hogging} and a positive one of {Mn_sagging}. Each must
      be a quarter of the greatest at a joint, or {span.Mn_least}.
examples:
  - name: just enough positive strength
    for: joint
    given: &joint {beam.frame: special, Mn_top: 300, Mn_sagging: 150}
    expect: pass
  - {name: too little, for: joint, given: {<<: *joint, Mn_sagging: 149.7}, expect: fail}
  - {name: another kind of frame, for: joint, given: {<<: *joint, beam.frame: ordinary}, expect: not_applicable}
  - name: just enough along the span
    for: frame_section
    given: &along {beam.frame: special, span.in_frame: true, span.Mn_joint: 300, Mn_hogging: 75, Mn_sagging: 200}
    expect: pass
  - {name: a weak top, for: frame_section, given: {<<: *along, Mn_hogging: 74.85}, expect: fail}
  - {name: a weak bottom, for: frame_section, given: {<<: *along, Mn_sagging: 74.85}, expect: fail}
  - {name: an overhang, for: frame_section, given: {<<: *along, span.in_frame: false}, expect: not_applicable}
  - {name: another kind of frame, for: frame_section, given: {<<: *along, beam.frame: ordinary}, expect: not_applicable}
  - {name: the least strength, for: span, given: &span {beam.frame: special, in_frame: true, Mn_joint: 300}, expect: {Mn_least: 75}}
  - {name: a cantilever has none, for: span, given: {<<: *span, in_frame: false}, expect: {Mn_least: unknown}}
  - {name: nor has another kind of frame, for: span, given: {<<: *span, beam.frame: ordinary}, expect: {Mn_least: unknown}}
