clause: 9.5.1.1(b)(V3)
title: Strength in horizontal shear
kind: requirement
summary: The design shear strength across the beam must reach the factored horizontal shear.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (the requirement; its use across the beam is our own)"
parts:
  - for: weak_length
    applies:
      - {if: has_weak_shear, else: no horizontal shear is given}
    let:
      V3_allowed:
        value: phi_Vn3 if reinforced_sideways else min(phi_Vn3, V3_unreinforced)
        symbol: φVn3
        meaning: Horizontal shear that these stirrups allow
    require: V3 <= V3_allowed
    under: shear_combination
    unmet: undecided
    strength: horizontal shear
    says: The horizontal shear is {V3}, and {V3_allowed} is allowed. Only closed stirrups within {s_sideways} count.
    review: Space the stirrups more closely, or show that the slab takes this shear.
  - for: weak_length
    applies:
      - {if: has_weak_shear, else: no horizontal shear is given}
    require: V3 <= phi_Vn3_most
    under: shear_combination
    strength: horizontal shear
    says: The horizontal shear is {V3}. With every horizontal leg counted, the section carries {phi_Vn3_most} at most.
examples:
  - name: within the strength
    given: &si {beam.has_weak_shear: true, reinforced_sideways: true, V3_unreinforced: 45, phi_Vn3: 120, phi_Vn3_most: 150,
      V3: 120}
    expect: pass
  - {name: just past it, given: {<<: *si, V3: 120.3}, expect: undecided}
  - {name: at the upper bound, given: {<<: *si, V3: 150}, expect: undecided}
  - {name: past that, given: {<<: *si, V3: 150.3}, expect: fail}
  - {name: the most without stirrups, given: {<<: *si, reinforced_sideways: false, V3: 45}, expect: pass}
  - {name: just more, given: {<<: *si, reinforced_sideways: false, V3: 45.1}, expect: undecided}
  - {name: no V3, given: {beam.has_weak_shear: false}, expect: not_applicable}
