clause: 18.4.2.2
title: Moment strengths in intermediate moment frames
kind: requirement
summary: At a joint the positive strength is at least a third of the negative; anywhere, both are a fifth of the greatest at a joint.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.3.4.1]
parts:
  - for: joint
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
    require: Mn_sagging >= Mn_top / 3
    says: >-
      At {the_support} the anchored bottom bars give a positive moment strength of {Mn_sagging}. It must be a third of the
      negative strength there, or {Mn_top / 3}.
  - for: frame_section
    where: span.in_frame
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
    require: min(Mn_hogging, Mn_sagging) >= span.Mn_joint / 5
    says: >-
      At x = {x} the anchored bars give a negative moment strength of {Mn_hogging} and a positive one of {Mn_sagging}. Each must
      be a fifth of the greatest at a joint, or {span.Mn_joint / 5}.
examples:
  - name: just enough positive strength
    for: joint
    given: &joint {beam.frame: intermediate, Mn_top: 300, Mn_sagging: 100}
    expect: pass
  - {name: too little, for: joint, given: {<<: *joint, Mn_sagging: 99.8}, expect: fail}
  - {name: another kind of frame, for: joint, given: {<<: *joint, beam.frame: ordinary}, expect: not_applicable}
  - name: just enough along the span
    for: frame_section
    given: &along {beam.frame: intermediate, span.in_frame: true, span.Mn_joint: 300, Mn_hogging: 60, Mn_sagging: 200}
    expect: pass
  - {name: a weak top, for: frame_section, given: {<<: *along, Mn_hogging: 59.88}, expect: fail}
  - {name: a weak bottom, for: frame_section, given: {<<: *along, Mn_sagging: 59.88}, expect: fail}
  - {name: an overhang, for: frame_section, given: {<<: *along, span.in_frame: false}, expect: not_applicable}
  - {name: another kind of frame, for: frame_section, given: {<<: *along, beam.frame: ordinary}, expect: not_applicable}
