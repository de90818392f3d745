name: aci318-25
title: ACI 318-25, nonprestressed beams
extends: aci318-19
new_edition: true
status: provisional
removed: [joint-hoops]
former_numbers: {9.7.7.1(d): 9.7.7.1(c)}
renumbered:
  9.9.4.5: 9.9.4.6
  9.9.4.6: 9.9.4.7
  18.6.4.6: 18.6.4.5
  18.6.4.7: 18.6.4.6
# readings/joints-not-covered.yaml says to which beams each of these could matter.
not_covered:
  15.7.3.2: Hooks and heads taken to the far face of the core, in joints outside intermediate and special frames
  21.2.2.3: The cap on phi under large axial compression
  25.4.11: Concrete breakout of anchored bar groups
confirmed:
  # Seen in the inch-pound edition, whose chapter 25 was not at hand.
  text: [6.5.1, 6.5.2, 6.5.3, 6.5.4, 6.6.3.1.1, 6.6.5.1, 6.6.5.3, 9.2.3.1, 9.4.4.3, 9.7.3.6, 9.7.3.7, R9.7.6.2.1, 9.8.1.5,
    9.8.3.1, 9.9.3.1(a), 9.9.3.1(b), 9.9.4.3, 9.9.4.6, 9.9.4.7, 18.4.4.3, 18.6.1.2, 18.8.2.3, 18.8.5.3, 18.14.3.2, 18.14.3.3,
    19.2.2.1, 19.2.3.1, 20.5.1.3.5, 21.2.4.1, 22.7.3.2, 24.2.3.5, 24.2.3.6, 24.2.4.1, 24.3.4]
# An inherited clause with a source here is `secondary`. Every other one is `recalled`.
sources:
  5.3.3: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_05_Cargas/05_03_Combinaciones.md
  6.3.2.1: &flanges wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_06_Analisis/06_03_04_Modelado_Carga.md
  6.3.2.2: *flanges
  9.2.4.4: &beams wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (inch-pound only)
  9.3.1.1: *beams
  9.3.2.1: *beams
  9.4.3.2: *beams
  9.5.1.1(a): *beams
  9.5.1.1(b): *beams
  9.5.1.1(c): *beams
  9.5.1.1(d): *beams
  9.5.4.3: *beams
  9.6.1.3: *beams
  9.7.1.4: *beams
  9.7.2.2: *beams
  9.7.2.3: *beams
  9.7.3.1: *beams
  9.7.3.2: *beams
  9.7.3.3: *beams
  9.7.3.4: *beams
  9.7.3.5: *beams
  9.7.3.8.1: *beams
  9.7.3.8.2: *beams
  9.7.3.8.4: *beams
  9.7.5.1: *beams
  9.7.5.2: *beams
  9.7.5.3: *beams
  9.7.5.4: *beams
  9.7.6.3.1: *beams
  9.7.6.4.2: *beams
  9.7.6.4.3: *beams
  9.7.6.4.4: *beams
  9.7.7.1: *beams
  9.7.7.2: *beams
  9.7.7.3: *beams
  9.7.7.5: *beams
  9.7.7.6: *beams
  9.8.1: *beams
  9.9.1.1: *beams
  9.9.2.1: *beams
  9.7.3.5(terms): &terms >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (the inch-pound formulas, but not
    the definitions of their terms)
  9.7.3.8.3: *terms
  9.4.1.2: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (that forces come from analysis; the
    checks for missing forces are our own)
  9.5.1.1(a)(M2): &sideways >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (the requirement; its use across the
    beam is our own)
  9.5.1.1(b)(V3): *sideways
  9.5.2.1: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (the limit on compression; that on
    tension is our own)
  9.7.6.2.2: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (inch-pound only; it has no fixed
    cap on the spacing of legs across the width, which is kept from 318-19)
  9.3.3.1: &flexure Beicker29/StructureLab_RC, src/structurelab_rc/codes/aci_318_25/flexure.py (SI only)
  9.6.1.2: *flexure
  21.2.2: *flexure
  9.6.3.4: &register albertp16/concretedesignpy, CLAUSES.md (SI only)
  9.6.4.2: *register
  9.6.4.3: *register
  9.7.6.3.3: *register
  22.5.1.2: *register
  22.7.4.1: *register
  22.7.5.1: *register
  22.7.6.1: *register
  22.7.7.1: *register
  18.4.2.2: &intermediate >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_18_Sismo_Resistente/18_04_Porticos_Momento_Intermedios.md
    (inch-pound only)
  18.4.2.3: *intermediate
  18.4.2.4: *intermediate
  18.4.2.5: *intermediate
  18.6.2.1(a): &special >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_18_Sismo_Resistente/18_06_Vigas_Porticos_Especiales.md
    (inch-pound only)
  18.6.2.1(c): *special
  18.6.3.1: *special
  18.6.3.2: *special
  18.6.3.3: *special
  18.6.4.1: *special
  18.6.4.2: *special
  18.6.4.3: *special
  18.6.4.4: *special
  18.6.4.5: *special
  18.6.5.1: *special
  18.6.5.2: *special
  R18.6.5: *special
  18.8.5.1: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_18_Sismo_Resistente/18_08_Nudos_Porticos_Especiales.md
    (inch-pound only)
  19.2.1.1: &concrete >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/19_Chapter_19_Concrete_Design_and_Durability_Summary.md
    (inch-pound only)
  19.2.4: *concrete
  20.2.2.2: &steel >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/20_Chapter_20_Steel_Reinforcement_Summary.md (the inch-pound
    values only, under other clause numbers)
  20.5.1.3.1: *steel
  20.5.1.3.1(ends): *steel
  20.2.2.4: >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_20_Acero/20_01_02_Acero_No_Presforzado.md (inch-pound
    only; a shorter summary in the same repository gives 80,000 psi for general flexure)
  21.2.1: &phi wilterwhite/ingeo-structures, docs/aci 318-25/summaries/21_Chapter_21_Strength_Reduction_Factors_Summary.md
  21.2.2.1: *phi
  22.2.2: &sections >-
    wilterwhite/ingeo-structures, docs/aci 318-25/summaries/22_Chapter_22_Sectional_Strength_Summary.md (inch-pound only)
  22.3.1.1: *sections
  22.5.1.1: *sections
  22.5.1.10: *sections
  22.5.1.11: *sections
  22.5.3.1: *sections
  22.5.8.1: *sections
  22.5.8.5.3: *sections
  24.3.2: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/24_Chapter_24_Serviceability_Summary.md (inch-pound only)
  25.3.1: &details Beicker29/StructureLab_RC, src/structurelab_rc/codes/aci_318_25/detailing.py (SI only)
  25.3.2: *details
  25.5.2.1: *details
  25.5.5.1: *details
  25.4.1.4: &development Beicker29/StructureLab_RC, src/structurelab_rc/codes/aci_318_25/development.py (SI only, and without Ktr)
  25.4.2.1: *development
  25.4.2.4: *development
  25.4.2.5: *development
  25.4.9: *development
  25.4.10.1: *development
