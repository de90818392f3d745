clause: shear-near-supports
title: Shear near supports
kind: definition
summary: >-
  Each length of constant bars and stirrups carries its greatest shear. Up to the critical section the shear there
  serves, with the slab load of any mesh node on the way added back. In a span that yields at its ends, hogging reaches
  beyond where the analysis has it, so the weaker face is taken in tension all along as well. Where torsion counts, each length
  is cut into short slices, so that the peaks of torque, shear and moment are kept apart. Fewer slices are on the safe side.
constants:
  per_depth: {value: 2, meaning: Slices in a length of one depth}
  slices: {value: 40, meaning: Most even slices of one length}
parts:
  - for: support_face
    let:
      unloading: {value: "lifts if kind == 'simple' else mostly_lifts", meaning: The loads pull the support up}
    defines:
      reaction_compresses:
        value: kind != 'girder' and not unloading
        meaning: The reaction puts the end of the beam in compression
      room_for_d:
        value: d < (span.ln if span.cantilever else span.ln / 2)
        meaning: The section at d lies in this support's share of the span
      # Each load P runs from x0 to x1, which are one point for a point load.
      to_concentrated_load:
        value: min((min(abs(P.x0 - x), abs(P.x1 - x)) for P in span.load_steps if P.concentrated > 0), default=inf)
        symbol: av
        meaning: Distance to the nearest concentrated load
      shear_added_back:
        value: sum(load.slab_load for load in span.load_steps if abs(load.x - x) <= shear_offset)
        symbol: ΣPu,slab
        meaning: Slab load at mesh nodes within d
      critical_section:
        value: section_at(shear_offset, shear_added_back)
        meaning: The critical section for shear
  - for: beam
    defines:
      slices_per_depth: {value: per_depth, meaning: "Slices in a length of one depth, where torsion counts"}
      most_slices: {value: slices, meaning: "Most even slices of one length, and most jumps in torque that cut it"}
      segments: shear_segments(steel, forces, support_faces)
  - for: segment
    defines:
      shear: critical_shear(stretch, (face.critical_section for face in faces))
      Vu: {value: shear.Vu, meaning: Factored shear to be carried}
      x: {value: shear.x, meaning: Where that shear acts}
      combination: {value: shear.name, meaning: The governing combination}
examples:
  - {name: the slices, for: beam, expect: {slices_per_depth: 2, most_slices: 40}}
  - name: a bearing
    for: support_face
    given: &si {kind: simple, lifts: false, mostly_lifts: true, d: 540, span.cantilever: false, span.ln: 1082, x: 200,
      shear_offset: 540, span.load_steps: []}
    expect: {reaction_compresses: true, room_for_d: true, to_concentrated_load: inf, shear_added_back: 0}
  - {name: a bearing that lifts, for: support_face, given: {<<: *si, lifts: true}, expect: {reaction_compresses: false}}
  - name: a column that a combination lifts
    for: support_face
    given: {<<: *si, kind: column, lifts: true, mostly_lifts: false}
    expect: {reaction_compresses: true}
  - {name: under uplift, for: support_face, given: {<<: *si, kind: column}, expect: {reaction_compresses: false}}
  - name: a girder
    for: support_face
    given: {<<: *si, kind: girder, mostly_lifts: false}
    expect: {reaction_compresses: false}
  - {name: d reaches midspan, for: support_face, given: {<<: *si, span.ln: 1080}, expect: {room_for_d: false}}
  - name: a short cantilever
    for: support_face
    given: {<<: *si, span.cantilever: true, span.ln: 541}
    expect: {room_for_d: true}
  - name: mesh nodes at d and beyond it, and a short load
    for: support_face
    given: {<<: *si, span.load_steps: [{x: 740, x0: 740, x1: 740, slab_load: 28, concentrated: 0},
      {x: 741, x0: 741, x1: 741, slab_load: 30, concentrated: 0},
      {x: 1200, x0: 1100, x1: 1300, slab_load: 0, concentrated: 0.001}]}
    expect: {to_concentrated_load: 900, shear_added_back: 28}
  - name: a short load at the right end, in inches
    for: support_face
    units: US
    given: {x: 232, shear_offset: 21.5, span.load_steps: [{x: 200, x0: 195, x1: 205, slab_load: 0, concentrated: 9}]}
    expect: {to_concentrated_load: 27, shear_added_back: 0}
  - for: segment
    given: {shear.Vu: 120, shear.x: 740, shear.name: U}
    expect: {Vu: 120, x: 740, combination: U}
