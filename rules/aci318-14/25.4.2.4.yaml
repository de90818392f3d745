amends: 25.4.2.4
summary: Top bars and epoxy lengthen it; small bars shorten it. Grade has no factor in this edition.
confirmed: secondary
source: >-
  Kodestruct/Kodestruct.Design,
  Kodestruct.Concrete/ACI/ACI318_14/C25_ReinforcementDetails/SpliceAndEmbedment/Tension/TensionKsiFactors.cs (inch-pound
  only; its comments keep the 318-11 clause number)
defines:
  psi_g: 1.0
examples:
  - {name: any grade, given: {fy: 550}, expect: {psi_g: 1}}
