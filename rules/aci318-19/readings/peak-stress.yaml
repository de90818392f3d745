clause: peak-stress
title: Points of maximum stress
kind: definition
summary: >-
  Bars are most stressed at each peak of moment, and at a concentrated load where they carry nearly as much. A bar that is
  short at a peak is spare if the other bars there are developed and carry the moment alone.
constants:
  share: 0.9
parts:
  - for: span
    defines:
      points_loaded:
        value: points(load.x for load in load_steps if load.concentrated > 0)
        meaning: Where concentrated loads act in the span
  - for: beam
    defines:
      peak_stress_share: {value: share, meaning: Share of the greatest stress that makes a concentrated load a peak}
      load_points: {value: all_points(span.points_loaded for span in spans), meaning: Where concentrated loads act}
      # Each peak of moment, and each load point where the bars carry peak_stress_share of their greatest stress.
      peaks:
        value: critical_sections(steel, forces, (end.cutoff.found for end in ends), load_points, peak_stress_share)
        meaning: The sections at which bars must be developed
      positive_bars:
        value: find_positive_bars(steel, forces)
        meaning: The bottom bars at simple supports and points of inflection
  - for: peak
    defines:
      others_suffice:
        value: has_others and Mu <= others.phi_Mn and all(bar.developed for bar in other_bars)
        meaning: The other bars are developed and carry the moment alone
examples:
  - {name: nine tenths, for: beam, expect: {peak_stress_share: 0.9}}
  - name: a point load among mesh nodes
    for: span
    given: {load_steps: [{x: 1000, concentrated: 0}, {x: 2000, concentrated: 40}]}
    expect: {points_loaded: x = 2000}
  - name: the other bars just carry the peak
    given: &peak {has_others: true, Mu: 200, others.phi_Mn: 200, other_bars: [{developed: true}]}
    expect: {others_suffice: true}
  - {name: they are too weak, given: {<<: *peak, Mu: 200.5}, expect: {others_suffice: false}}
  - {name: one is short too, given: {<<: *peak, other_bars: [{developed: true}, {developed: false}]}, expect: {others_suffice: false}}
  - {name: there are none, given: {<<: *peak, has_others: false}, expect: {others_suffice: false}}
