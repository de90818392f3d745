clause: hanger-area
title: Area of hanger reinforcement
kind: definition
summary: >-
  The commentary gives no area. The hangers here carry the share of the beam's end shear that enters the girder below its
  top, which is all of it where the two soffits are level.
parts:
  - for: support_face
    where: kind == 'girder'
    let:
      fyt_hanger: {value: "min(fyt_hangers, fyt_max_gravity)", symbol: fyt, meaning: Yield strength of the hangers}
    defines:
      soffit_height:
        value: max(h_girder - drop - span.h, 0)
        symbol: hb
        meaning: Height of the beam's soffit above the girder's
      Ah_needed:
        value: (1 - soffit_height / h_girder) * Vu / (phi_shear * fyt_hanger)
        symbol: Ah,req
        meaning: Area of hanger legs that carries the shear
  - for: beam
    where: loaded_on == 'bottom'
    assumes: the load on the beam's bottom is hung up to its top by steel other than the stirrups that are counted for shear
examples:
  - name: a 400 beam on a 600 girder
    for: support_face
    given: &si {beam.fyt_max_gravity: 460, kind: girder, span.h: 400, h_girder: 600, drop: 0, Vu: 400, fyt_hangers: 460}
    expect: {soffit_height: 200, Ah_needed: 772.9}
  - {name: set lower, for: support_face, given: {<<: *si, drop: 50}, expect: {soffit_height: 150}}
  - {name: deeper than the girder, for: support_face, given: {<<: *si, span.h: 700}, expect: {soffit_height: 0, Ah_needed: 1159.4}}
  - {name: strong hangers, for: support_face, given: {<<: *si, fyt_hangers: 550}, expect: {Ah_needed: 772.9}}
  - {name: a column, for: support_face, given: {<<: *si, kind: column}, expect: {Ah_needed: unknown}}
  - {name: a load from below, for: beam, given: {loaded_on: bottom}, expect: {assumes: true}}
  - {name: a load on top, for: beam, given: {loaded_on: top}, expect: {assumes: false}}
