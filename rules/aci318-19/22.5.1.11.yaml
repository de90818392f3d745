clause: 22.5.1.11
title: Biaxial shear
kind: requirement
summary: Where both shears use more than half of their strengths, the two shares may add to one and a half at most.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
constants:
  total: 1.5
parts:
  - for: weak_length
    applies:
      - {if: has_weak_shear, else: no horizontal shear is given}
      - {if: shears_interact, else: one of the two shears uses no more than half of its strength}
    let:
      usage: {value: vertical_usage + V3 / phi_Vn3 if phi_Vn3 > 0 else inf, symbol: u, meaning: Sum of the two shares}
    require: usage <= total
    under: shear_combination
    unmet: undecided
    follows: ["9.5.1.1(b)", "9.5.1.1(b)(V3)"]
    says: The vertical and horizontal shears use shares of their strengths that add to {usage}. The limit is {total}.
    review: Space the stirrups more closely, or show that the slab takes the horizontal shear.
  - for: weak_length
    where: has_weak_shear and shears_interact and V3 > shear_share_alone * phi_Vn3_most
    let:
      least_usage: {value: vertical_usage + V3 / phi_Vn3_most, symbol: u, meaning: Least sum of the two shares}
    require: least_usage <= total
    under: shear_combination
    follows: ["9.5.1.1(b)", "9.5.1.1(b)(V3)"]
    says: With every horizontal leg counted, the two shears' shares add to {least_usage}. The limit is {total}.
examples:
  - name: at the limit
    given: &si {beam.has_weak_shear: true, shears_interact: true, vertical_usage: 0.9, V3: 60, phi_Vn3: 100, phi_Vn3_most: 100}
    expect: {status: pass, demand: 1.5}
  - {name: past it, given: {<<: *si, V3: 60.3}, expect: fail}
  - {name: past it only if wide stirrups do not count, given: {<<: *si, phi_Vn3: 90}, expect: undecided}
  - {name: half of the upper bound, given: {<<: *si, vertical_usage: 1.2, phi_Vn3_most: 120}, expect: undecided}
  - {name: no strength is sure, given: {<<: *si, phi_Vn3: 0}, expect: undecided}
  - {name: a light shear, given: {<<: *si, shears_interact: false}, expect: not_applicable}
  - {name: no V3, given: {beam.has_weak_shear: false}, expect: not_applicable}
