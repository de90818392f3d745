clause: layers
title: How bars lie in a layer
kind: definition
summary: >-
  The bars of a layer are evenly spread between the stirrup legs. Overlapping bars lie side by side in contact where that
  leaves the clear spacing of 25.2.1, and otherwise one above the other, with the lesser effective depth.
parts:
  - for: beam
    defines:
      lap_clearance: {value: least_clear_spacing, meaning: Clear spacing that laps must leave to lie side by side}
      layers: {value: layers_of_bars(steel), meaning: Every arrangement of bars in a layer}
  - for: beam
    where: has_side_bars
    defines:
      side_rows: {value: find_side_rows(steel), meaning: Each set of side bars in each span}
  - for: layer
    where: stacked
    assumes: >-
      in {the_span}, overlapping {face} bars fit the web only if they are stacked, one above the other, so the lesser
      effective depth is taken along the overlap
examples:
  - {name: a stacked lap, for: layer, given: {stacked: true}, expect: {assumes: true}}
  - {name: a lap side by side, for: layer, given: {stacked: false}, expect: {assumes: false}}
  - {name: the spacing of 25.2.1, for: beam, given: {d_agg: 30}, expect: {lap_clearance: 40}}
  - {name: side bars wait for the steel, for: beam, given: {has_side_bars: true}, expect: {side_rows: unknown}}
  - {name: there are none, for: beam, given: {has_side_bars: false}, expect: {side_rows: unknown}}
