name: aci318-25
title: ACI 318-25, nonprestressed beams
extends: aci318-19
status: provisional
former_numbers: {9.7.7.1(d): 9.7.7.1(c)}
renumbered:
  9.9.4.5: 9.9.4.6
  9.9.4.6: 9.9.4.7
  18.6.4.6: 18.6.4.5
  18.6.4.7: 18.6.4.6
not_covered:
  21.2.2.3: The cap on phi under large axial compression
  25.4.11: Concrete breakout of anchored bar groups
confirmed:
  secondary: [5.3.3, 9.4.1.2, 9.5.2.1, 9.7.3.3, 9.7.3.4, 9.7.3.5, 9.7.3.5(terms), 9.7.3.8.1, 9.7.3.8.2, 9.9.2.1,
    19.2.2.1, 20.2.2.4]
  recalled: [9.7.3.6, 9.7.3.7, R9.7.6.2.1, 18.8.5.3, 25.2.2, 25.4.2.2, 25.4.2.3, 25.4.3.4, 25.5.1.1, 25.5.1.3, 25.7.1.3,
    25.7.1.6, 25.7.1.7]
sources:
  9.4.1.2: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (that forces come from
    analysis; the checks for missing forces are our own)
  9.5.2.1: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (the limit on compression;
    that on tension is our own)
  9.9.2.1: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (inch-pound only)
  19.2.2.1: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/19_Chapter_19_Concrete_Design_and_Durability_Summary.md
    (inch-pound only)
  20.2.2.4: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_20_Acero/20_01_02_Acero_No_Presforzado.md
    (inch-pound only; a shorter summary in the same repository gives 80,000 psi for general flexure)
  18.8.5.3: None found for this edition.
  5.3.3: wilterwhite/ingeo-structures, docs/aci 318-25/summaries (the notes on 5.3)
