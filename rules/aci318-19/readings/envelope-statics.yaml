clause: envelope-statics
title: Given moment and shear that belong together
kind: requirement
summary: >-
  Shear is the slope of moment. The rows of an envelope come from different combinations, so only bounds can be tested:
  the moments are never steeper than the shear, and they change enough on the way to a support to account for it.
constants:
  k_allowed: {value: 1.2, meaning: Allowance for an envelope that was rounded up}
  k_rounding: {value: 0.05, meaning: Share of the span's greatest shear that is ignored}
parts:
  - for: span
    where: forces_given
    defines:
      moment_slopes: find_moment_slopes(forces, place, k_allowed)
  - for: moment_slope
    where: steep
    applies:
      - {if: forces_given, else: no factored forces are given}
    require: slope <= k_allowed * Vu + k_rounding * Vu_greatest
    unmet: undecided
    says: At {x} the given moments have a slope of {slope}, and the given shear is {Vu}. The slope cannot be the greater.
    review: The given shear is too small for the given moments; check the units of both.
  - for: moment_slope
    where: not steep
    applies:
      - {if: forces_given, else: no factored forces are given}
    require: Vu <= k_allowed * slope + k_rounding * Vu_greatest
    unmet: undecided
    says: At {x} the given shear is {Vu}. The given moments account for a shear of at most {slope} there.
    review: The given moments are too small for the given shear; check their units, and give a row at every point load.
examples:
  - name: moments just flat enough
    for: moment_slope
    given: &steep {beam.forces_given: true, steep: true, Vu: 100, Vu_greatest: 1000, slope: 170}
    expect: pass
  - {name: shear in tonnes, for: moment_slope, given: {<<: *steep, slope: 170.2}, expect: undecided}
  - name: moments just steep enough
    for: moment_slope
    given: &flat {beam.forces_given: true, steep: false, Vu: 170, Vu_greatest: 1000, slope: 100}
    expect: pass
  - {name: moments in tonne metres, for: moment_slope, given: {<<: *flat, Vu: 170.2}, expect: undecided}
  - {name: loads are given, for: moment_slope, given: {<<: *flat, beam.forces_given: false}, expect: not_applicable}
  - {name: in kips, units: US, for: moment_slope, given: *flat, expect: pass}
  - {name: in kips, units: US, for: moment_slope, given: {<<: *flat, Vu: 170.2}, expect: undecided}
  - {name: a shear is judged only beside given forces, for: moment_slope, given: {<<: *steep, beam.forces_given: false},
      expect: not_applicable}
  - {name: the slopes wait for the rows, for: span, given: {beam.forces_given: true}, expect: {moment_slopes: unknown}}
  - {name: loads have none, for: span, given: {beam.forces_given: false}, expect: {moment_slopes: unknown}}
