clause: peak-stress
title: Points of maximum stress
kind: definition
summary: >-
  Bars are most stressed at each peak of moment, and at a concentrated load where they carry nearly as much. A bar that is
  short at a peak is spare if the other bars there are developed and carry the moment alone.
constants:
  share: 0.9
parts:
  - for: beam
    defines:
      peak_stress_share: {value: share, meaning: Share of the greatest stress that makes a concentrated load a peak}
      peaks:
        value: critical_sections(steel, forces, (e.cutoff.found for e in ends), peak_stress_share)
        meaning: The sections at which bars must be developed
      positive_bars:
        value: find_positive_bars(steel, forces)
        meaning: The bottom bars at simple supports and points of inflection
  - for: peak
    defines:
      others_suffice:
        value: has_others and Mu <= others.phi_Mn and all(b.developed for b in other_bars)
        meaning: The other bars are developed and carry the moment alone
