clause: 22.5.8.5.3
title: Shear strength provided by stirrups
kind: definition
summary: Every leg that crosses a crack as long as d carries its yield force; inclined stirrups cross more of it.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
formerly: [11.4.7.2, 11.4.7.4]
parts:
  - for: stirrup_zone
    defines:
      incline: {value: sin(angle) + cos(angle), symbol: kα, meaning: Gain from inclining the stirrups}
  - for: span
    defines:
      fyt_shear:
        value: min(fyt, fyt_max_gravity) if cantilever else fyt
        symbol: fyt
        meaning: Yield strength of the stirrups in this span's shear strength
  - for: segment
    defines:
      incline: {value: zone.incline, symbol: kα, meaning: Gain from inclining the stirrups}
      Vs: {value: Av * span.fyt_shear * d * incline / s if Av > 0 else 0, meaning: Shear strength of the stirrups}
examples:
  - name: upright stirrups
    for: segment
    given: &si {span.fyt_shear: 420, zone.angle: 90, Av: 142, d: 500, s: 200}
    expect: {Vs: 149.1}
  - {name: inclined stirrups, for: segment, given: {<<: *si, zone.angle: 60}, expect: {Vs: 203.67}}
  - {name: no stirrups, for: segment, given: {<<: *si, span.fyt_shear: unknown, Av: 0, s: inf}, expect: {Vs: 0}}
  - name: a span of a special frame
    for: span
    given: &span {beam.fyt: 550, beam.fyt_max_gravity: 420, cantilever: false}
    expect: {fyt_shear: 550}
  - {name: its cantilever, for: span, given: {<<: *span, cantilever: true}, expect: {fyt_shear: 420}}
