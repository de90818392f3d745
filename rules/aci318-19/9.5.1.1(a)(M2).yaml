clause: 9.5.1.1(a)(M2)
title: Flexural strength about both axes
kind: requirement
summary: >-
  A moment about the vertical axis shares the section with the main moment. The greatest of each may come from different
  combinations, so the beam fails only where M2 alone is more than it could possibly carry.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (that load effects interact; the method is our own)"
parts:
  - for: biaxial_section
    applies:
      - {if: has_weak_moment, else: no moment about the vertical axis is given}
    require: biaxial_usage <= 1
    unmet: undecided
    follows: ["9.5.1.1(a)", "9.5.1.1(d)"]
    strength: biaxial flexure
    says: Moments of {abs(M3)} about the strong axis and {M2} about the weak axis use {biaxial_usage} of the strength.
    review: Check the section under each combination's own pair of moments, or add bars at the corners.
  - for: weak_length
    applies:
      - {if: has_weak_moment, else: no moment about the vertical axis is given}
    require: M2 <= M2_ceiling
    strength: biaxial flexure
    says: The moment about the vertical axis is {M2}. With every bar yielding, the section could carry {M2_ceiling} at most.
examples:
  - {name: all used, for: biaxial_section, given: &si {beam.has_weak_moment: true, biaxial_usage: 1}, expect: pass}
  - {name: a little more, for: biaxial_section, given: {<<: *si, biaxial_usage: 1.002}, expect: undecided}
  - {name: no M2, for: biaxial_section, given: &none {beam.has_weak_moment: false}, expect: not_applicable}
  - {name: at the bound, for: weak_length, given: &most {beam.has_weak_moment: true, M2: 100, M2_ceiling: 100}, expect: pass}
  - {name: past it, for: weak_length, given: {<<: *most, M2: 100.2}, expect: fail}
  - {name: no M2, for: weak_length, given: *none, expect: not_applicable}
