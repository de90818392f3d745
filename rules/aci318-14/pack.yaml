name: aci318-14
title: ACI 318-14, nonprestressed beams
extends: aci318-19
new_edition: true
removed: [R9.7.6.2.1, 9.7.1.4, 25.4.2.2, 25.5.1.5, least-ktr, 18.3.4, 18.4.4.3]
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
  25.5.1.7: 25.5.1.5
# An inherited clause with a source here is `secondary`. Every other one is `recalled`.
sources:
  5.3.1: hhpadma/rc_beam_design, beam_design/codes/aci318/load_combinations.py (equations a to g)
  6.3.2.1: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/effective_flange_width.py
  6.3.2.2: >-
    hhpadma/rc_beam_design, beam_design/codes/aci318/sections/effective_flange_width.py (the width, but not the least
    thickness)
  6.5.1: &coefficients hhpadma/rc_beam_design, beam_design/codes/aci318/analysis/simplified.py (but not the stiffness ratio of 8)
  6.5.2: *coefficients
  6.5.4: *coefficients
  9.2.3.1: hhpadma/rc_beam_design, beam_design/codes/aci318/stability.py
  9.2.4.4: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/torsion_flange.py
  9.3.1.1: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/minimum_depth.py (inch-pound only)
  9.3.2.1: hhpadma/rc_beam_design, beam_design/codes/aci318/sections/deflection.py
  9.4.3.2: &references hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py (inch-pound only)
  9.5.1.1(a): *references
  9.5.1.1(b): *references
  21.2.2.1: *references
  22.3.1.1: *references
  22.5.1.1: *references
  22.5.1.2: *references
  22.5.3.1: *references
  22.5.10.1: *references
  22.5.10.5.3: *references
  25.2.1: *references
  9.5.1.1(b)(V3): >-
    hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py (the requirement; its use across the beam is our
    own)
  9.5.2.1: >-
    hhpadma/rc_beam_design, beam_design/codes/aci318/report_references.py (the limit on compression; that on tension is our
    own)
  9.6.3.3: >-
    Kodestruct/Kodestruct.Design,
    Kodestruct.Concrete/ACI/ACI318_14/C09_Beams/BeamMinimumTransverseReinforcementNonPrestressed.cs (inch-pound only)
  9.7.2.2: &cracking hhpadma/rc_beam_design, beam_design/codes/aci318/detailing/flexural_distribution.py (inch-pound only)
  24.3.2: *cracking
  24.3.4: *cracking
  19.2.1.1: >-
    hhpadma/rc_beam_design, beam_design/codes/aci318/materials/concrete_strength.py (the two inch-pound minimums for
    normalweight concrete only)
  19.2.2.1: >-
    Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C19_Concrete/Concrete.cs (the inch-pound coefficients
    only; it also multiplies by lambda, which this rule does not)
  19.2.3.1: Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C19_Concrete/Concrete.cs (inch-pound only)
  20.2.2.2: &phi hhpadma/rc_beam_design, beam_design/codes/aci318/strength_reduction.py (inch-pound only)
  21.2.1: *phi
  20.6.1.3.1: &cover hhpadma/rc_beam_design, beam_design/codes/aci318/detailing/cover.py (the inch-pound table only)
  20.6.1.3.1(ends): *cover
  22.2.2: hhpadma/rc_beam_design, beam_design/codes/aci318/flexure/assumptions.py (inch-pound only)
  22.7.7.1: >-
    Kodestruct/Kodestruct.Design, Kodestruct.Concrete/ACI/ACI318_14/C22_SectionalStrength/Torsion/ConcreteSectionTorsion.cs
    (the two inch-pound stresses only; it leaves out phi)
  25.4.2.1: &development >-
    Kodestruct/Kodestruct.Design,
    Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Tension/TensionDevelopmentLength.cs (the
    inch-pound coefficients and minimum only)
  25.4.2.2: *development
  25.4.2.3: *development
  25.4.9: >-
    Kodestruct/Kodestruct.Design,
    Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Compression/CompressionDevelopmentLength.cs
    (the inch-pound coefficients only; it takes the lesser length, and this rule the greater)
  25.5.1.1: &laps >-
    Kodestruct/Kodestruct.Design,
    Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Tension/TensionLapSpliceLength.cs (the
    largest bar and the two lengths, but not the terms for Class A)
  25.5.2.1: *laps
  25.5.5.1: >-
    Kodestruct/Kodestruct.Design,
    Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Compression/CompressionLapSplice.cs
    (inch-pound only)
