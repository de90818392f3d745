clause: analysis
title: Analysis of the beam
kind: definition
summary: >-
  Loads are analysed on a continuous elastic beam of gross section, unless the beam asks for coefficients and may use
  them. A column, wall or fixed support that is wider than twice the beam's depth acts at its face, and keeps its
  stiffness. Such a wall is fixed if it is given none. A support that is pulled up half as hard as it is ever pushed
  down does not compress the end of the beam (9.4.3.2).
constants:
  depths: {value: 2, meaning: Beam depths beyond which a support is wide}
  half: {value: 0.5, meaning: Pull over push at which a column counts as lifted}
parts:
  - for: beam
    defines:
      wide_support: {value: depths, meaning: Width of a wide support over the beam's depth}
      mostly_lifted_share: {value: half, meaning: Pull over push at which a column counts as lifted}
      elastic_structure:
        value: elastic_beam(loads, (support.K_support for support in restraints), mostly_lifted_share)
        meaning: The beam on its supports
      uses_coefficients:
        value: asks_for_coefficients and approximate.permitted
        meaning: The beam is analysed by coefficients
      structure:
        value: approximate.coefficients if uses_coefficients else elastic_structure
        meaning: The model that is analysed
      # The loads are analysed on that model, under every combination U of 5.3.1.
      forces: {value: "analyse(loads, U, Ec)", meaning: The envelopes of factored force}
  - for: beam
    where: has_wide_support
    assumes: a column, wall or fixed support wider than {wide_support} times the beam's depth holds it at its face
examples:
  - name: an elastic beam on a wide support
    given: {has_wide_support: true, asks_for_coefficients: false}
    expect: {wide_support: 2, mostly_lifted_share: 0.5, uses_coefficients: false, structure: unknown, forces: unknown, assumes: true}
  - name: coefficients are asked for and permitted
    given: {has_wide_support: false, asks_for_coefficients: true, approximate.permitted: true}
    expect: {uses_coefficients: true, structure: unknown, assumes: false}
  - {name: they are refused, given: {asks_for_coefficients: true, approximate.permitted: false}, expect: {uses_coefficients: false}}
