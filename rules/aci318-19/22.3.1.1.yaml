clause: 22.3.1.1
title: Nominal flexural strength
kind: definition
summary: Mn comes from equilibrium and strain compatibility, under any axial tension that acts with the moment.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
formerly: [10.2.1]
parts:
  - for: [section, remainder]
    defines:
      shape: {value: span.sagging if face == 'bottom' else span.hogging, meaning: The concrete section}
      Pt: {value: Nt / phi_tension, symbol: Nn, meaning: Nominal axial tension carried with the moment}
      c_singly:
        value: neutral_axis(tension_bars, shape, materials, Pt)
        symbol: c
        meaning: Neutral axis depth with the tension bars alone
      eps_singly:
        value: eps_cu * (dt - c_singly) / c_singly if c_singly > 0 else inf
        symbol: εt
        meaning: Net tensile strain with the tension bars alone
      Mn_singly:
        value: moment_strength(tension_bars, shape, materials, Pt, c_singly)
        symbol: Mn
        meaning: Nominal flexural strength with the tension bars alone
      c:
        value: neutral_axis(all_bars, shape, materials, Pt) if uses_compression else c_singly
        meaning: Neutral axis depth
      eps_t: {value: eps_cu * (dt - c) / c if c > 0 else inf, symbol: εt, meaning: Net tensile strain}
      Mn:
        value: moment_strength(all_bars, shape, materials, Pt, c) if uses_compression else Mn_singly
        meaning: Nominal flexural strength
      phi_Mn: {value: phi * Mn, symbol: φMn, meaning: Design flexural strength}
  - for: section
    let:
      y_centroid:
        value: span.centroid if face == 'bottom' else span.h - span.centroid
        symbol: y
        meaning: Depth from the compression face to the centroid of the concrete
      M_bars:
        value: max(Mu / phi_tension - Pt * (d - y_centroid), 0)
        symbol: Mn,req
        meaning: Nominal moment required, taken about the tension bars
    defines:
      As_required:
        value: steel_required(M_bars, d, shape, materials) + Pt / fy_design
        symbol: As,req
        meaning: Tension steel required by analysis
examples:
  - name: the tension bars are just enough
    for: section
    given: &si {beam.fc: 28, beam.fy: 420, beam.frame: none, span.bw: 300, span.h: 600, span.hf: 0,
      span.b_effective: 300, span.centroid: 300, face: bottom, d: 540, dt: 540, As_compression: 1000, Nt: 0,
      Mu: 281.165294118, As: 1500, tension_bars: [[540, 1500]], all_bars: [[540, 1500], [60, 1000]]}
    expect: {uses_compression: false, c: 103.81, eps_t: 0.012606, Mn: 312.41, phi_Mn: 281.17, As_required: 1500}
  - name: the least strain needs the compression bars
    for: section
    given: {<<: *si, Mu: 0, As: 3600, tension_bars: [[540, 3600]], all_bars: [[540, 3600], [60, 1000]]}
    expect: {uses_compression: true, c: 186.07, eps_t: 0.0057063, Mn: 704.21}
  - {name: strength needs them, for: section, given: {<<: *si, Mu: 281.73}, expect: {uses_compression: true}}
  - name: exactly the least strain
    for: section
    given: {<<: *si, Mu: 0, eps_singly: 0.005, beam.eps_min: 0.005}
    expect: {uses_compression: false}
  - name: there are none to count
    for: section
    given: {<<: *si, As_compression: 0, Mu: 400}
    expect: {uses_compression: false}
  - name: no tension bars
    for: section
    given: {<<: *si, Mu: 10, As: 0, tension_bars: [], all_bars: [[60, 1000]]}
    expect: {uses_compression: false, Mn: 0, eps_singly: inf, eps_t: inf}
  - {name: axial tension, for: section, given: {<<: *si, Nt: 90, Mu: 0}, expect: {Mn: 290.53, As_required: 238.1}}
  - name: a flange in compression
    for: section
    given: {<<: *si, span.hf: 120, span.b_effective: 1200, Mu: 0}
    expect: {Mn: 333.25}
  - name: a flange in tension
    for: section
    given: {<<: *si, span.hf: 120, span.b_effective: 1200, face: top, Mu: 0}
    expect: {Mn: 312.41}
  - name: the tension bars are just enough
    for: section
    units: US
    given: &us {beam.fc: 4000, beam.fy: 60000, beam.frame: none, span.bw: 12, span.h: 24, span.hf: 0,
      span.b_effective: 12, span.centroid: 12, face: bottom, d: 21.5, dt: 21.5, As_compression: 1.58, Nt: 0,
      Mu: 210.712169118, As: 2.37, tension_bars: [[21.5, 2.37]], all_bars: [[21.5, 2.37], [2.5, 1.58]]}
    expect: {uses_compression: false, c: 4.1003, eps_t: 0.01273, Mn: 234.12, phi_Mn: 210.71, As_required: 2.37}
  - name: the least strain needs the compression bars
    for: section
    units: US
    given: {<<: *us, Mu: 0, As: 5.688, tension_bars: [[21.5, 5.688]], all_bars: [[21.5, 5.688], [2.5, 1.58]]}
    expect: {uses_compression: true, c: 7.3756, eps_t: 0.0057451, Mn: 526.83}
  - name: axial tension with a moment, which the tension bars just carry
    for: section
    given: {<<: *si, Nt: 90, Mu: 261.477}
    expect: {As_required: 1500}
  - name: the same at the top of a T-beam, whose centroid is high
    for: section
    given: {<<: *si, span.centroid: 200, face: top, Nt: 90, Mu: 252.47}
    expect: {Mn: 280.53, As_required: 1500}
