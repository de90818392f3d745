clause: concrete-strength
title: Concrete strength that looks like another unit
kind: requirement
summary: >-
  The standard sets no greatest f'c, but a bare 140 or 175 is far more often in kgf/cm² than in MPa, and is then ten
  times too strong. Concrete that is truly so strong lies beyond the tests behind the standard's equations.
constants:
  fc_credible: {SI: 120 MPa, US: 17400 psi, meaning: Strongest concrete that is taken without question}
for: beam
require: fc <= fc_credible
says: f'c is {fc}. Concrete above {fc_credible} is not taken without question.
unmet: undecided
review: If f'c is in kgf/cm², write it with its unit, as in "175 kgf/cm2". If it is right, the beam needs a special study.
examples:
  - {name: the strongest that is credible, given: {fc: 120}, expect: pass}
  - {name: just stronger, given: {fc: 120.2}, expect: undecided}
  - {name: the strongest that is credible, units: US, given: {fc: 17400}, expect: pass}
  - {name: just stronger, units: US, given: {fc: 17430}, expect: undecided}
