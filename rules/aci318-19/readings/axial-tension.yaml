clause: axial-tension
title: Axial tension in a beam
kind: definition
summary: >-
  The bars of both faces carry an axial tension along the whole span, shared between them by the lever rule. Each bar
  counts in proportion to how far it is developed, except toward a cantilever's free end.
  A tension that alone cracks the section makes the member a tie.
constants:
  # The tensile strength behind the cracking torque.
  k_cracking: {as_in: 22.7.5.1}
parts:
  - for: beam
    where: has_axial_tension or has_weak_shear or has_weak_moment
    defines:
      developed_bars:
        value: listed(bars for bars in main_bars if bars.developed_from < inf and bars.developed_to > -inf)
        meaning: The bars whose development is known
  - for: beam
    where: has_axial_tension
    defines:
      tension_faces:
        value: find_tension_faces(steel, forces, developed_bars)
        meaning: The faces that axial tension pulls
  - for: span
    defines:
      Pu: {value: "greatest_compression(forces, place)", meaning: Greatest factored axial compression}
      Nt: {value: "greatest_tension(forces, place)", symbol: Nu, meaning: Greatest factored axial tension}
  - for: span
    where: has_axial_force
    defines:
      N_cracking: {value: k_cracking * lam * sqrt(fc) * Ag, symbol: Ncr, meaning: Axial tension that cracks the section}
  - for: tension_face
    defines:
      T_face: {value: "max(Nt * arm - M_relief, 0) / z", symbol: Tu, meaning: Share of the tension that these bars carry}
  - for: tension_face
    where: Nt * arm / z > phi_tension * As_at_tip * fy_design
    assumes: the axial tension in {the_span} enters it gradually from a slab, and is not applied at its tip
examples:
  - name: a tip whose bars could just take the tension there
    for: tension_face
    given: &tip {beam.fy_design: 400, Nt: 72, arm: 240, z: 480, As_at_tip: 100}
    expect: {assumes: false}
  - {name: a little more, for: tension_face, given: {<<: *tip, Nt: 72.2}, expect: {assumes: true}}
  - name: the cracking force
    for: span
    given: &span {beam.has_axial_force: true, beam.fc: 25, beam.lam: 0.75, Ag: 200000}
    expect: {N_cracking: 247.5}
  - {name: in inches, for: span, units: US, given: {<<: *span, beam.fc: 3600, Ag: 300}, expect: {N_cracking: 54}}
  - {name: no axial force, for: span, given: {<<: *span, beam.has_axial_force: false}, expect: {N_cracking: unknown}}
  - {name: half each, for: tension_face, given: &si {Nt: 200, arm: 240, z: 480, M_relief: 0}, expect: {T_face: 100}}
  - {name: relieved by a moment, for: tension_face, given: {<<: *si, M_relief: 24}, expect: {T_face: 50}}
  - {name: wholly relieved, for: tension_face, given: {<<: *si, M_relief: 60}, expect: {T_face: 0}}
  - name: no tension and no sideways force
    for: beam
    given: &none {has_axial_tension: false, has_weak_shear: false, has_weak_moment: false}
    expect: {tension_faces: unknown, developed_bars: unknown}
  - name: tension, with forces still to come
    for: beam
    given: {<<: *none, has_axial_tension: true, main_bars: [{developed_from: 0, developed_to: 900},
      {developed_from: inf}, {developed_from: 0, developed_to: -inf}]}
    expect: {tension_faces: unknown}
  - {name: V3 alone, for: beam, given: {<<: *none, has_weak_shear: true}, expect: {developed_bars: unknown}}
  - {name: M2 alone, for: beam, given: {<<: *none, has_weak_moment: true}, expect: {developed_bars: unknown}}
