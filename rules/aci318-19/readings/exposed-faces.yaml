clause: exposed-faces
title: Faces with exposures of their own
kind: definition
summary: >-
  With one exposure all round, the least cover of each outer layer of bars is checked, and the side cover of the rest.
  Where the top, the bottom or the
  sides have an exposure of their own, each of them is checked against its own cover.
parts:
  - for: layer
    defines:
      checks_cover: {value: outermost and not exposure_varies, meaning: The cover is checked on this layer}
      checks_side_cover: {value: not outermost and not exposure_varies, meaning: Only its side cover is checked}
  - for: side_row
    defines:
      checks_side_cover: {value: True, meaning: The cover is checked on these side bars}
  - for: surface
    defines:
      checks_cover: {value: True, meaning: The cover is checked on this face}
  - for: layer
    where: outermost
    defines:
      bar_cover: {value: "min(face_cover, side_cover)", symbol: cc, meaning: Clear cover to these bars}
      # A depth that is given may push the stirrups out past the stated cover.
      stirrup_cover:
        value: min(span.cover, face_cover - stirrup_db) if depth_given else span.cover
        symbol: cs
        meaning: Clear cover to the stirrups
examples:
  - {name: one exposure, for: layer, given: {beam.exposure_varies: false, outermost: true}, expect: {checks_cover: true}}
  - {name: an inner layer, for: layer, given: {beam.exposure_varies: false, outermost: false}, expect: {checks_cover: false}}
  - {name: several, for: layer, given: {beam.exposure_varies: true, outermost: true}, expect: {checks_cover: false}}
  - {name: a face, for: surface, given: {}, expect: {checks_cover: true}}
  - name: the lesser of the two covers
    for: layer
    given: &layer {outermost: true, face_cover: 55, side_cover: 50, span.cover: 40, stirrup_db: 16, depth_given: false}
    expect: {bar_cover: 50, stirrup_cover: 40}
  - {name: a given depth pushes the stirrups out, for: layer, given: {<<: *layer, depth_given: true}, expect: {stirrup_cover: 39}}
  - {name: an inner layer has no cover of its own, for: layer, given: {<<: *layer, outermost: false}, expect: {bar_cover: unknown}}
  - {name: an inner layer's sides, for: layer, given: &inner {beam.exposure_varies: false, outermost: false}, expect: {checks_side_cover: true}}
  - {name: those are checked face by face, for: layer, given: {<<: *inner, beam.exposure_varies: true}, expect: {checks_side_cover: false}}
  - {name: side bars, for: side_row, given: {}, expect: {checks_side_cover: true}}
  - {name: the outer layer is checked whole, for: layer, given: {<<: *inner, outermost: true}, expect: {checks_side_cover: false}}
