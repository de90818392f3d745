clause: concentrated-loads
title: Concentrated loads and slab mesh
kind: definition
summary: >-
  A point load is concentrated, and so is a short load that is far more intense than those beside it. In given forces,
  a run of small and evenly spaced steps in shear is a slab's load arriving at the nodes of its mesh. Of such a step,
  only the excess over twice its neighbours is concentrated. Where a force table's steps divide a whole span evenly, its
  supports count as nodes.
constants:
  k_intense: {value: 3, meaning: How many times as intense a short load must be to count as concentrated}
  widest_mesh: {SI: 1500 mm, US: 60 in, meaning: Widest spacing of mesh nodes}
  k_even: {value: 1.5, meaning: Greatest ratio of one gap between mesh nodes to the next}
  fewest_nodes: {value: 3, meaning: Fewest nodes that make a mesh}
  k_neighbours: {value: 2, meaning: Multiple of its neighbours up to which a step is slab load}
  k_concrete: {as_in: 22.5.5.1, name: k_simple}
  to_bars: {SI: 62 mm, US: 2.5 in, meaning: Usual distance from the tension face to the bars}
  on_beam: {SI: 100 mm, US: 4 in, meaning: A step this near to a beam that frames in is that beam's load}
parts:
  - for: beam
    defines:
      intensity_ratio: k_intense
      framing_reach: on_beam
      mesh_spacing: widest_mesh
      mesh_evenness: k_even
  - for: span
    defines:
      phi_Vc_plain:
        value: phi_shear * k_concrete * lam * sqrt(fc) * bw * (h - to_bars)
        symbol: φVc
        meaning: Estimated shear strength of the concrete
      largest_node:
        value: phi_Vc_plain if forces_given else 0
        symbol: ΔVu,max
        meaning: A mesh node brings less than this; loads that are entered one by one have no mesh
      load_steps: find_load_steps(forces, place, largest_node, mesh_spacing, mesh_evenness)
  - for: load_step
    defines:
      slab_load:
        value: min(size, k_neighbours * neighbours) if small_steps >= fewest_nodes else 0
        symbol: Pu,slab
        meaning: Slab load at a mesh node
      concentrated: {value: size - slab_load, symbol: Pu, meaning: Concentrated load}
  - for: span
    where: forces_given and any(step.slab_load > 0 for step in load_steps)
    assumes: small, evenly spaced steps in the given shear are a slab's load at its mesh nodes, and not concentrated loads
examples:
  - {for: beam, expect: {intensity_ratio: 3, framing_reach: 100, mesh_spacing: 1500, mesh_evenness: 1.5}}
  - {for: beam, units: US, expect: {framing_reach: 4, mesh_spacing: 60}}
  - name: 0.75 x 0.17 x 5 x 300 x 100
    for: span
    given: &si {beam.fc: 25, beam.lam: 1, beam.forces_given: true, bw: 300, h: 162, load_steps: []}
    expect: {phi_Vc_plain: 19.125, largest_node: 19.125, assumes: false}
  - name: 0.75 x 2 x 0.75 x 60 x 12 x 5
    for: span
    units: US
    given: {beam.fc: 3600, beam.lam: 0.75, beam.forces_given: true, bw: 12, h: 7.5}
    expect: {phi_Vc_plain: 4.05}
  - {name: loads one by one, for: span, given: {<<: *si, beam.forces_given: false}, expect: {largest_node: 0, assumes: false}}
  - {name: a mesh is stated, for: span, given: {<<: *si, load_steps: [{slab_load: 0.001}]}, expect: {assumes: true}}
  - {name: a point load is not, for: span, given: {<<: *si, load_steps: [{slab_load: 0}]}, expect: {assumes: false}}
  - name: a mesh node
    for: load_step
    given: &node {size: 25, neighbours: 14, small_steps: 3}
    expect: {slab_load: 25, concentrated: 0}
  - {name: a node that carries a beam too, for: load_step, given: {<<: *node, size: 70}, expect: {concentrated: 42}}
  - {name: two steps are no mesh, for: load_step, given: {<<: *node, small_steps: 2}, expect: {concentrated: 25}}
