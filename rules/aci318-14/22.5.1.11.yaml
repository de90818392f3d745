amends: 22.5.1.11
summary: This edition says nothing of shear along both axes. A beam that would fail the rule of 318-19 is left for review.
confirmed: recalled
part: 2
unmet: undecided
review: This edition has no rule for shear along both axes, and the beam does not meet that of 318-19.
examples:
  - name: past the limit
    given: {beam.has_weak_shear: true, shears_interact: true, vertical_usage: 0.9, V3: 70, phi_Vn3: 100, phi_Vn3_most: 100}
    expect: undecided
