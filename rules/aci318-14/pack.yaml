name: aci318-14
title: ACI 318-14, nonprestressed beams
extends: aci318-19
removed: [R9.7.6.2.1, 9.7.1.4, 25.4.2.2, 18.3.4, 18.4.4.3]
renumbered:
  9.6.3.3: 9.6.3.1(test)
  9.6.3.4: 9.6.3.3
  20.5.1: 20.6.1
  20.5.1.3.1: 20.6.1.3.1
  20.5.1.3.1(ends): 20.6.1.3.1(ends)
  20.5.1.3.5: 20.6.1.3.5
  22.5.8.1: 22.5.10.1
  22.5.8.5.3: 22.5.10.5.3
  25.4.2.3: 25.4.2.2
  25.4.2.4: 25.4.2.3
  25.4.2.5: 25.4.2.4
  25.4.3.3: 25.4.3.2(ties)
  25.4.3.4: 25.4.3.3
confirmed:
  text: [9.7.3.5, 9.7.3.8.3]
  secondary: [5.3.1, 9.2.4.4, 9.3.1.1, 9.4.3.2, 9.5.1.1(a), 9.5.1.1(b), 9.5.2.1, 9.7.3.3, 9.7.3.8.1, 9.7.3.8.2,
    19.2.2.1, 21.2.2.1, 22.2.2, 22.5.3.1]
  recalled: [5.3.3, 9.4.1.2, 9.5.1.1(c), 9.5.4.3, 9.6.1.3, 9.6.4.2, 9.6.4.3, 9.7.3.1, 9.7.3.2, 9.7.3.6, 9.7.3.7,
    9.7.5.3, 9.7.5.4, 9.7.6.4.1, 9.7.6.4.2, 9.7.6.4.3, 9.7.6.4.4, 9.7.7.1, 9.7.7.2, 9.7.7.3, 9.7.7.4, 9.7.7.5, 9.7.7.6,
    9.9.2.1, 18.3.2, 18.4.2.1, 18.4.2.2, 18.4.2.3, 18.4.2.5, 18.6.2.1(c), 18.6.4.2, 18.6.4.3, 18.6.4.6, 18.6.5.1,
    18.6.5.2, 18.8.5.3, 22.7.3.2, 22.7.4.1, 22.7.5.1, 22.7.6.1, 22.7.7.1, 25.2.2, 25.3.4, 25.4.3.3, 25.5.1.1, 25.5.1.3,
    25.7.1.6]
sources:
  5.3.1: hhpadma/rc_beam_design, beam_design/codes/aci318/load_combinations.py (equations a to g)
  9.2.4.4: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/torsion_flange.py
  9.3.1.1: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/minimum_depth.py (inch-pound only)
  9.4.3.2: hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py
  9.5.1.1(a): hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py
  9.5.1.1(b): hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py
  9.5.2.1: >-
    hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py (the limit on compression; that on tension is
    our own)
  19.2.2.1: >-
    Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C19_Concrete/Concrete.cs (the inch-pound
    coefficients only; it also multiplies by lambda, which this rule does not)
  21.2.2.1: hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py
  22.2.2: hhpadma/rc_beam_design, beam_design/codes/aci318/flexure/assumptions.py (inch-pound only)
  22.5.3.1: hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py (inch-pound only)
  # The source that these inherit is for 318-19.
  5.3.3: None found for this edition.
  9.4.1.2: None found for this edition.
  9.9.2.1: None found for this edition.
  18.8.5.3: None found for this edition.
