clause: envelope-statics
title: Given moment and shear that belong together
kind: requirement
summary: >-
  Shear is the slope of moment. The rows of an envelope come from different combinations, so only bounds can be tested:
  the moments are never steeper than the shear, and they change enough on the way to a support to account for it.
constants:
  k_allowed: {value: 1.2, meaning: Allowance for an envelope that was rounded up}
  k_rounding: {value: 0.05, meaning: Share of the span's greatest shear that is ignored}
  k_slight: {value: 0.01, meaning: Share of it by which the slope may exceed the shear with nothing said}
parts:
  - for: span
    where: forces_given
    defines:
      moment_slopes: find_moment_slopes(forces, place, k_allowed)
      V_missing: {value: "excess_slope(forces, place)", symbol: ΔVu, meaning: The most by which the moments' slope exceeds the shear}
      V_slight: {value: "k_slight * greatest_span_shear(forces, place)", symbol: ΔVu, meaning: As much as rounding explains}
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
  - for: span
    where: forces_given and V_missing > V_slight
    assumes: the given Vu is the whole shear, although in places the given moments are steeper than it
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
  - {name: steeper than rounding explains, for: span, given: &span {beam.forces_given: true, V_missing: 10.1, V_slight: 10}, expect: {assumes: true}}
  - {name: within it, for: span, given: {<<: *span, V_missing: 10}, expect: {assumes: false}}
  - {name: loads need no such word, for: span, given: {<<: *span, beam.forces_given: false}, expect: {assumes: false}}
