clause: 25.4.9
title: Development length in compression
kind: requirement
summary: >-
  Compression bars that a section relies on must be developed on both sides of it; hooks do not help. No credit is taken
  for confinement.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: ["12.3", 12.3.1, 12.3.2]
constants:
  k_root: {SI: 0.24 MPa^-0.5, US: 0.02 psi^-0.5}
  k_floor: {SI: 0.043 MPa^-1, US: 0.0003 psi^-1}
  least_ldc: {SI: 200 mm, US: 8 in}
parts:
  - for: compression_bar
    defines:
      ldc:
        value: bundle_factor * max(k_root * fy * db / (lam_bond * root_fc_bond), k_floor * fy * db, least_ldc)
        symbol: ℓdc
        meaning: Development length in compression
  # The same length for the larger bar of a lap, which 25.5.5.1 uses.
  - for: lap
    where: db_larger > db_smaller
    defines:
      ldc_larger:
        value: max(k_root * fy * db_larger / (lam_bond * root_fc_bond), k_floor * fy * db_larger, least_ldc)
        symbol: ℓdc
        meaning: Development length of the larger bar in compression
  # held: the compression bars that the section relies on, and the stirrup zones along them (readings/compression-bars.yaml).
  - for: section
    where: braces_compression
    let:
      counted: {value: "keeping(all_bars, (bars.run >= bars.ldc for bars in held.groups))", meaning: The bars that are developed}
      c_counted: {value: "neutral_axis(counted, shape, materials, Pt)", symbol: c, meaning: Neutral axis with those bars}
      still_ductile:
        value: eps_cu * (dt - c_counted) >= eps_tc * c_counted
        meaning: With those bars alone the section is tension-controlled
      phi_Mn_counted:
        value: phi_tension * moment_strength(counted, shape, materials, Pt, c_counted)
        symbol: φMn
        meaning: Design flexural strength with those bars
      ldc: {value: max(bars.ldc for bars in held.groups), symbol: ℓdc, meaning: Development length in compression}
      run: {value: min(bars.run for bars in held.groups), symbol: ℓ, meaning: Length beyond the section}
    require:
      any_of:
        developed: all(bars.run >= bars.ldc for bars in held.groups)
        not_needed:
          all_of: [still_ductile, Mu <= phi_Mn_counted]
    follows: ["9.5.1.1(a)", 9.3.3.1]
    demand: ldc
    capacity: run
    says: "The compression bars at x = {x} run {run} beyond it. They need {ldc}, unless the section does without them."
examples:
  - name: ordinary concrete
    for: compression_bar
    given: &si {beam.fy: 420, beam.root_fc_bond: 5, beam.lam_bond: 1, bundle: 1, db: 25}
    expect: {ldc: 504}
  - {name: strong concrete, for: compression_bar, given: {<<: *si, beam.root_fc_bond: 7}, expect: {ldc: 451.5}}
  - {name: the least length, for: compression_bar, given: {<<: *si, db: 8}, expect: {ldc: 200}}
  - {name: lightweight, for: compression_bar, given: {<<: *si, beam.lam_bond: 0.75}, expect: {ldc: 672}}
  - name: ordinary concrete
    for: compression_bar
    units: US
    given: &us {beam.fy: 60000, beam.root_fc_bond: 60, beam.lam_bond: 1, bundle: 1, db: 1}
    expect: {ldc: 20}
  - {name: strong concrete, for: compression_bar, units: US, given: {<<: *us, beam.root_fc_bond: 80}, expect: {ldc: 18}}
  - {name: the least length, for: compression_bar, units: US, given: {<<: *us, db: 0.375}, expect: {ldc: 8}}
  - name: short bars that are just not needed
    for: section
    given: &si2 {beam.fc: 28, beam.fy: 420, span.bw: 300, span.h: 600, span.hf: 0, span.b_effective: 300,
      span.centroid: 300, beam.frame: none, beam.eps_tc: 0.005, braces_compression: true, face: bottom, dt: 540, Nt: 0,
      all_bars: [[540, 1500], [60, 600]], Mu: 281.165294118, held.groups: [{run: 499, ldc: 500}]}
    expect: {status: pass, options: {developed: fail, not_needed: pass}}
  - name: needed for strength
    for: section
    given: {<<: *si2, Mu: 281.73}
    expect: {status: fail, demand: 500, capacity: 499}
  - name: just developed
    for: section
    given: {<<: *si2, Mu: 281.73, held.groups: [{run: 500, ldc: 500}]}
    expect: {status: pass, options: {developed: pass, not_needed: pass}}
  - {name: just tension-controlled without them, for: section, given: {<<: *si2, beam.eps_tc: 0.012606}, expect: pass}
  - {name: needed for the least strain, for: section, given: {<<: *si2, beam.eps_tc: 0.012631}, expect: fail}
  - name: no compression bars count
    for: section
    given: {<<: *si2, braces_compression: false}
    expect: not_applicable
  - name: the larger bar of a lap
    for: lap
    given: &lap {beam.fy: 420, beam.lam_bond: 1, beam.root_fc_bond: 5, db_larger: 25, db_smaller: 20}
    expect: {ldc_larger: 504}
  - {name: in strong concrete, for: lap, given: {<<: *lap, beam.root_fc_bond: 8}, expect: {ldc_larger: 451.5}}
  - {name: of small bars, for: lap, given: {<<: *lap, db_larger: 8, db_smaller: 6}, expect: {ldc_larger: 200}}
  - {name: a lap of one size, for: lap, given: {<<: *lap, db_smaller: 25}, expect: {ldc_larger: unknown}}
