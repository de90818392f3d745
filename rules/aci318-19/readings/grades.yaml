clause: grades
title: Grades named in another unit system
kind: definition
summary: >-
  One grade has a round number in each unit system, and these differ a little: 3000 psi and 210 kgf/cm² are the concrete
  that the SI edition calls 21 MPa. Such a grade meets a limit that it misses by 2% or less.
constants:
  step_psi: {value: 500 psi, meaning: Step between grades named in psi}
  step_kgf: {value: 0.4903325 MPa, meaning: "Step between grades named in kgf/cm², which is 5 kgf/cm²"}
  step_MPa: {value: 1 MPa, meaning: Step between grades named in MPa}
  rounding: {value: 0.05 MPa, meaning: What rounding a converted strength may change}
  concrete_miss: {value: 0.02, meaning: Share by which a named grade of concrete may miss a limit}
  # The widest gap between two names of one steel: 420 MPa is 60,916 psi.
  steel_ratio: {value: 1.016, meaning: Ratio by which a grade of steel may exceed a limit}
  fy_special: {as_in: 20.2.2.4, name: fy_frame}
parts:
  - for: beam
    let:
      off_grade:
        value: min(off_multiple(fc, step_psi), off_multiple(fc, step_kgf), off_multiple(fc, step_MPa))
        meaning: Distance from f'c to the nearest round grade of any unit system
    defines:
      fc_allowance:
        value: concrete_miss if off_grade <= rounding else 0
        symbol: δ
        meaning: Share by which this concrete may miss a limit, as a grade named in another unit system
      grade_allowance: {value: steel_ratio, meaning: Allowance for a grade of steel named in another unit system}
  - for: beam
    let:
      limit: {value: "min(fy_max, fy_special) if has_capacity_shear and high_category else fy_max", meaning: Greatest fy of the main bars}
    where: limit < fy <= steel_ratio * limit
    assumes: fy is just above its limit only because it is the same grade named in another unit system
examples:
  - {name: 3000 psi, given: {fc: 3000 psi}, expect: {fc_allowance: 0.02, grade_allowance: 1.016}}
  - {name: 210 kgf/cm² rounded, given: {fc: 20.6}, expect: {fc_allowance: 0.02}}
  - {name: at the edge of rounding, given: {fc: 16.95}, expect: {fc_allowance: 0.02}}
  - {name: just past it, given: {fc: 16.9495}, expect: {fc_allowance: 0}}
  - {name: no grade, given: {fc: 20.8}, expect: {fc_allowance: 0}}
  - {name: 17 MPa, units: US, given: {fc: 2466}, expect: {fc_allowance: 0.02}}
  - {name: 170 kgf/cm², units: US, given: {fc: 2418}, expect: {fc_allowance: 0.02}}
  - {name: 3000 psi, units: US, given: {fc: 3000}, expect: {fc_allowance: 0.02}}
  - {name: no grade, units: US, given: {fc: 2950}, expect: {fc_allowance: 0}}
  - {name: at the limit, given: &steel {fy: 690, fy_max: 690, has_capacity_shear: false}, expect: {assumes: false}}
  - {name: just above it, given: {<<: *steel, fy: 701}, expect: {assumes: true}}
  - {name: too far above it, given: {<<: *steel, fy: 702}, expect: {assumes: false}}
  - {name: a gravity beam that may yield has a lower one, given: &yields {<<: *steel, fy: 700, has_capacity_shear: true, high_category: true}, expect: {assumes: false}}
  - {name: below category D, given: {<<: *yields, high_category: false}, expect: {assumes: true}}
