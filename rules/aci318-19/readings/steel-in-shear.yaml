clause: steel-in-shear
title: Tension steel that counts toward Vc
kind: definition
summary: The ratio ρw takes the bars that are present in each length, but not a bar too short to be developed anywhere.
for: segment
defines:
  As_anchored: {value: sum(bar.area for bar in bars if bar.anchored), symbol: As, meaning: Tension steel that is anchored}
examples:
  - name: a stub does not count
    given: {bars: [{area: 600, anchored: true}, {area: 200, anchored: false}]}
    expect: {As_anchored: 600}
