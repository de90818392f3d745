clause: 9.9.1.1
title: Deep beams and regions
kind: requirement
summary: >-
  A beam that is loaded on top and supported from below carries its load by struts where its clear span is at most 4h,
  or where a concentrated load acts within 2h of a support's face. Beam theory does not describe it there.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [10.7.1, 11.7.1]
constants:
  k_span: {value: 4, meaning: "Clear span, in depths, up to which a beam is deep"}
  k_reach: {value: 2, meaning: "Distance from a face, in depths, within which a concentrated load makes a deep region"}
parts:
  - for: span
    defines:
      top_loaded: {value: loaded_on == 'top' and bears_on_soffit, meaning: It is loaded on top and supported from below}
      deep_span: {value: k_span * h, symbol: "ℓn,deep", meaning: Longest clear span that is deep}
      strut_reach: {value: k_reach * h, symbol: "a,deep", meaning: Reach of a strut from a support's face}
      short_for_depth: {value: strut_span <= deep_span, meaning: The clear span is at most 4h}
      short_span: {value: top_loaded and short_for_depth and not light_stub, meaning: The whole span is a deep beam}
      deep:
        value: short_span or (top_loaded and loads_given and any(end.strutted for end in loaded_ends))
        meaning: The span is a deep beam, or holds a deep region
    require: not short_span
    unmet: undecided
    says: >-
      {'Twice the cantilever' if cantilever else 'The clear span'} is {strut_span}. A beam that is loaded on top and
      supported from below is deep up to 4h, which is {deep_span}.
    review: Check this deep beam with a strut-and-tie model (chapter 23).
  - for: loaded_end
    where: span.top_loaded
    require: not strutted
    at: x_load
    unmet: undecided
    says: >-
      Concentrated loads within 2h of the face at {x}, the greatest {P_greatest} at {x_load}, bring {P_share} of its
      shear of {Vu}. More than half makes a deep region.
    review: Check the region with a strut-and-tie model (chapter 23).
examples:
  - name: just slender enough
    for: span
    given: &si {beam.loaded_on: top, beam.loads_given: true, bears_on_soffit: true, light_stub: false, h: 600,
      strut_span: 2402, loaded_ends: []}
    expect: {status: pass, deep: false, strut_reach: 1200}
  - {name: a short span, for: span, given: {<<: *si, strut_span: 2400}, expect: {status: undecided, deep: true}}
  - {name: a balcony stub, for: span, given: {<<: *si, strut_span: 2400, light_stub: true}, expect: pass}
  - name: a deep region
    for: span
    given: {<<: *si, loaded_ends: [{strutted: false}, {strutted: true}]}
    expect: {deep: true, short_span: false}
  - {name: a drawing alone, for: span, given: {<<: *si, beam.loads_given: false, loaded_ends: unknown}, expect: {deep: false}}
  - {name: hung from girders, for: span, given: {<<: *si, bears_on_soffit: false, strut_span: 2000}, expect: pass}
  - name: loaded from below
    for: span
    given: {<<: *si, beam.loaded_on: bottom, strut_span: 2000, loaded_ends: [{strutted: true}]}
    expect: {status: pass, deep: false}
  - {name: a short span, for: span, units: US, given: {<<: *si, h: 24, strut_span: 96}, expect: undecided}
  - {name: just slender enough, for: span, units: US, given: {<<: *si, h: 24, strut_span: 96.1}, expect: pass}
  - {name: a strut, for: loaded_end, given: {span.top_loaded: true, strutted: true}, expect: undecided}
  - {name: a light load, for: loaded_end, given: {span.top_loaded: true, strutted: false}, expect: pass}
  - {name: hung below, for: loaded_end, given: {span.top_loaded: false, strutted: true}, expect: not_applicable}
