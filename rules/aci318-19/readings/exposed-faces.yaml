clause: exposed-faces
title: Faces with exposures of their own
kind: definition
summary: >-
  With one exposure all round, the least cover of each outer layer of bars is checked. Where the top, the bottom or the
  sides have an exposure of their own, each of them is checked against its own cover.
parts:
  - for: layer
    defines:
      checks_cover: {value: outermost and not exposure_varies, meaning: The cover is checked on this layer}
  - for: surface
    defines:
      checks_cover: {value: True, meaning: The cover is checked on this face}
examples:
  - {name: one exposure, for: layer, given: {beam.exposure_varies: false, outermost: true}, expect: {checks_cover: true}}
  - {name: an inner layer, for: layer, given: {beam.exposure_varies: false, outermost: false}, expect: {checks_cover: false}}
  - {name: several, for: layer, given: {beam.exposure_varies: true, outermost: true}, expect: {checks_cover: false}}
  - {name: a face, for: surface, given: {}, expect: {checks_cover: true}}
