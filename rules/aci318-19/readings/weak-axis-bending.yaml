clause: weak-axis-bending
title: Bending about the vertical axis
kind: definition
summary: >-
  φMn2 counts only the bars down one side of the web. Where the shares of the two strengths add to more than one, the web
  is analysed again with all its main bars and a tilted neutral axis. Each bar counts as far as it is developed.
parts:
  - for: beam
    where: has_weak_shear or has_weak_moment
    defines:
      weak_lengths:
        value: find_weak_lengths(steel, forces, sections, segments, developed_bars)
        meaning: The lengths that are checked sideways
  # φMn2: the web is laid on its side, with the bars down one side as its tension steel.
  - for: weak_length
    where: has_weak_moment
    let:
      As_free:
        value: max(As_side - Nt / (phi_tension * sides * fy_design), 0)
        symbol: As
        meaning: What axial tension leaves of the bars down one side
      side_bars: {value: "one_layer(d_side, As_free)", meaning: Those bars}
      side_shape: {value: "outline(b_side, b_side, 0, span.bw / 2)", meaning: The web on its side}
      c_side: {value: "neutral_axis(side_bars, side_shape, materials, 0)", symbol: c, meaning: Neutral axis depth}
      eps_side:
        value: eps_cu * (d_side - c_side) / c_side if c_side > 0 else inf
        symbol: εt
        meaning: Net tensile strain
      phi_side:
        value: phi_tension - phi_slope * min(max(eps_tc - eps_side, 0), eps_tc - eps_ty)
        symbol: φ
        meaning: Strength reduction factor
      Mn2: {value: "moment_strength(side_bars, side_shape, materials, 0, c_side)", meaning: Nominal strength sideways}
      lever:
        value: span.bf - span.bw / 2 if span.flange == 'L' else span.bf / 2
        symbol: e
        meaning: From the middle of the web to the farthest concrete
    defines:
      phi_Mn2: {value: phi_side * Mn2, symbol: φMn2, meaning: Design strength about the vertical axis}
      M2_ceiling:
        value: (phi_tension * As_total * fy_design + span.Pu) * lever
        symbol: φMn2,max
        meaning: A bound that no analysis of the section could exceed
      steel_spent:
        value: min(sides * As_side * M2 / (phi_Mn2 * As_total), 1) if phi_Mn2 > 0 else 1
        symbol: u2
        meaning: Share of the longitudinal steel that M2 uses
  - for: weak_length
    where: has_weak_moment and M2 > 0
    defines:
      biaxial_sections:
        value: find_biaxial_sections(extent, phi_Mn2, (section.phi_Mn for section in bending), 1)
        meaning: The sections that are checked about both axes
  # First the straight-line interaction, which is on the safe side.
  - for: biaxial_section
    let:
      share_3: {value: abs(M3) / phi_Mn3 if phi_Mn3 > 0 else 0, symbol: u3, meaning: Share of the strong axis that is used}
      share_2:
        value: M2 / length.phi_Mn2 if length.phi_Mn2 > 0 else inf
        symbol: u2
        meaning: Share of the weak axis that is used
    defines:
      linear_usage: {value: share_3 + share_2 if M2 > 0 else share_3, symbol: us, meaning: Sum of the two shares}
      biaxial_usage:
        value: linear_usage if linear_usage <= 1 else min(linear_usage, tilted_usage)
        symbol: u
        meaning: Share of the strength that the two moments use
  # Then, where that is not met, the tilted neutral axis.
  - for: biaxial_section
    where: linear_usage > 1
    let:
      eps_tilted: {value: strain_at(failure), symbol: εt, meaning: Net tensile strain}
      phi_tilted:
        value: phi_tension - phi_slope * min(max(eps_tc - eps_tilted, 0), eps_tc - eps_ty)
        symbol: φ
        meaning: Strength reduction factor
      Mn_tilted: {value: moment_at(failure), symbol: Mn, meaning: Nominal strength in the direction of the two moments}
      phi_Mn_tilted: {value: phi_tilted * Mn_tilted, symbol: φMn, meaning: Design strength in that direction}
    defines:
      failure: {value: "failure_toward(web, materials, length.Nt / phi_tension, M3, M2)", meaning: How the web fails}
      tilted_usage:
        value: sqrt(M3 ** 2 + M2 ** 2) / phi_Mn_tilted if phi_Mn_tilted > 0 else inf
        symbol: ut
        meaning: Share of that strength that is used
  # The steel that M2 uses is not there for torsion (9.5.4.3).
  - for: segment
    where: has_weak_moment
    defines:
      sideways: {value: "weak_lengths_along(stretch, weak_lengths)", meaning: The lengths that it overlaps}
  - for: segment
    defines:
      weak_axis_usage:
        value: max((length.steel_spent for length in sideways), default=0) if has_weak_moment else 0
        symbol: u2
        meaning: Share of the longitudinal steel that M2 uses
examples:
  - name: two D20 down each side
    for: weak_length
    given: &si {beam.has_weak_moment: true, beam.fc: 28, beam.fy: 420, beam.frame: none, span.bw: 300, span.bf: 300,
      span.flange: none, span.Pu: 0, As_side: 600, As_total: 1800, sides: 2, d_side: 240, b_side: 600, Nt: 0, M2: 10}
    expect: {phi_Mn2: 52.431, M2_ceiling: 102.06, steel_spent: 0.12715}
  - {name: under tension, for: weak_length, given: {<<: *si, Nt: 226.8}, expect: {phi_Mn2: 26.716}}
  - {name: all spent on it, for: weak_length, given: {<<: *si, Nt: 500}, expect: {phi_Mn2: 0, steel_spent: 1}}
  - {name: overloaded, for: weak_length, given: {<<: *si, M2: 100}, expect: {steel_spent: 1}}
  - {name: in transition, for: weak_length, given: {<<: *si, b_side: 120}, expect: {phi_Mn2: 40.049}}
  - {name: compression-controlled, for: weak_length, given: {<<: *si, b_side: 50}, expect: {phi_side: 0.65}}
  - {name: under compression, for: weak_length, given: {<<: *si, span.Pu: 100}, expect: {M2_ceiling: 117.06}}
  - {name: an L-beam, for: weak_length, given: {<<: *si, span.flange: L, span.bf: 900}, expect: {M2_ceiling: 510.3}}
  - {name: no M2 here, for: weak_length, given: {<<: *si, M2: 0}, expect: {biaxial_sections: unknown}}
  - {name: some, for: weak_length, given: *si, expect: {biaxial_sections: unknown}}
  - {name: V3 alone, for: weak_length, given: &v3 {beam.has_weak_moment: false}, expect: {phi_Mn2: unknown, biaxial_sections: unknown}}
  - name: the two shares add to one
    for: biaxial_section
    given: &both {beam.fc: 28, beam.fy: 420, beam.frame: none, length.Nt: 0, length.phi_Mn2: 50, phi_Mn3: 100, M3: -60,
      M2: 20, web: {bw: 400, h: 400, bars: [[-140, 340, 400], [140, 340, 400], [-140, 60, 400], [140, 60, 400]]}}
    expect: {biaxial_usage: 1, tilted_usage: unknown}
  # About the diagonal of a square the block is a triangle. The forces balance at c = 169.0 mm, and Mn = 125.2 kN·m.
  - {name: about the diagonal, for: biaxial_section, given: {<<: *both, M3: 70, M2: 70}, expect: {biaxial_usage: 0.8789}}
  - {name: no M2, for: biaxial_section, given: {<<: *both, length.phi_Mn2: 0, M2: 0}, expect: {biaxial_usage: 0.6}}
  - {name: no M3, for: biaxial_section, given: {<<: *both, phi_Mn3: 0, M3: 0}, expect: {biaxial_usage: 0.4}}
  - name: torn apart by tension
    for: biaxial_section
    given: {<<: *both, length.Nt: 605, length.phi_Mn2: 0}
    expect: {biaxial_usage: inf}
  - name: not quite
    for: biaxial_section
    given: {<<: *both, length.Nt: 540, length.phi_Mn2: 0, M3: 0, M2: 10}
    expect: {biaxial_usage: 0.7865}
  - name: heavy bars in transition
    for: biaxial_section
    given: {<<: *both, M3: 0, M2: 200, web: {bw: 400, h: 400, bars: [[-140, 200, 3000], [140, 200, 3000]]}}
    expect: {biaxial_usage: 0.7439}
  - name: compression-controlled
    for: biaxial_section
    given: {<<: *both, M3: 0, M2: 200, web: {bw: 400, h: 400, bars: [[-140, 200, 9000], [140, 200, 9000]]}}
    expect: {phi_tilted: 0.65}
  - {name: nothing is spent, for: segment, given: *v3, expect: {weak_axis_usage: 0, sideways: unknown}}
  - {name: forces to come, for: segment, given: {beam.has_weak_moment: true}, expect: {weak_axis_usage: unknown}}
  - name: the most along it
    for: segment
    given: {beam.has_weak_moment: true, sideways: [{steel_spent: 0.1}, {steel_spent: 0.2}]}
    expect: {weak_axis_usage: 0.2}
  - name: just over one, which the tilted axis settles
    for: biaxial_section
    given: {linear_usage: 1.01, tilted_usage: 0.8}
    expect: {biaxial_usage: 0.8}
  - {name: neither, for: beam, given: {has_weak_shear: false, has_weak_moment: false}, expect: {weak_lengths: unknown}}
  - {name: V3, for: beam, given: {has_weak_shear: true}, expect: {weak_lengths: unknown}}
