clause: 9.4.1.2
title: Required strength
kind: requirement
summary: Factored forces come from analysis or from the user, and must describe every clear span in full.
confirmed: secondary
source: >-
  Ninjaa009/ACI318-19, chapters/chapter-09.md (that forces come from analysis; the checks for missing forces are our
  own)
parts:
  - for: beam
    require: not has_unchecked_forces
    says: Every force on the beam must be known, and of a kind that a rule checks.
    unmet: undecided
    review: The beam's notes say which are missing, in doubt or not checked.
  - for: span
    require: undescribed <= 0
    says: The forces must describe the whole clear span. They leave out {undescribed} of it.
    unmet: undecided
    review: Add envelope rows that reach both support faces.
examples:
  - {name: every force is checked, for: beam, given: {has_unchecked_forces: false}, expect: pass}
  - {name: some force is not, for: beam, given: {has_unchecked_forces: true}, expect: undecided}
  - {name: the whole span is described, for: span, given: {undescribed: 0}, expect: pass}
  - {name: a gap in the rows, for: span, given: {undescribed: 1}, expect: undecided}
