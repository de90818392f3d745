clause: not-covered
title: Which unchecked clauses could matter
kind: definition
summary: >-
  A report lists a clause that the pack does not check only if it could matter to one of its beams. A clause that is not named
  here could matter to any beam.
parts:
  - for: beam
    where: false
    bears_on: [6.6.5.1(b), 9.5.4.5, 9.5.4.6, 9.6.3.3, 9.7.6.2.3, 9.7.6.3.4, 9.8.2.1.2, 25.4.5, 25.4.6, 25.5.6, 25.7.3]
  - for: beam
    where: false
    bears_on: [9.3.1.2, 18.2.3, 25.7.1.8]
  - for: beam
    where: asks_for_coefficients
    bears_on: 6.5.5
  - for: beam
    where: has_couplers
    bears_on: 25.5.7.2
  - for: beam
    where: has_live_load or has_factored_loads or forces_given
    bears_on: 5.3.4
  - for: beam
    where: has_wind
    bears_on: 5.3.5
  - for: beam
    where: not determinate
    bears_on: 5.3.6
  - for: beam
    where: exposure == 'ground' or exposure_varies
    bears_on: 5.3.7
  - for: beam
    where: exposure != 'sheltered' or exposure_varies
    bears_on: [5.3.9, "19.3"]
  - for: beam
    where: frame != 'none' or lateral_system or has_axial_force
    bears_on: 6.2.5
  - for: beam
    where: profile != 'prismatic' and not forces_given
    bears_on: 6.3.1.3
  - for: beam
    where: forces_given or has_earthquake or has_wind
    bears_on: 6.6.3.1.2
  - for: beam
    where: precast
    bears_on: [9.2.2, 9.2.4.1]
  - for: beam
    where: has_torsion and any(span.flange in ('none', 'isolated') for span in spans)
    bears_on: 9.2.3.1(b)
  - for: beam
    where: any(span.flange in ('T', 'L') for span in spans)
    bears_on: 9.2.4.3
  - for: beam
    where: frame != 'none'
    bears_on: 18.2.2
  - for: beam
    where: frame == 'special' or high_category
    bears_on: 18.2.6
  - for: beam
    where: frame == 'ordinary'
    bears_on: 18.3.4
  - for: beam
    where: frame == 'intermediate'
    bears_on: 18.4.4
  - for: beam
    where: frame == 'intermediate' and has_axial_force
    bears_on: 18.4.2.6
  - for: beam
    where: (frame == 'special' or high_category) and has_axial_force
    bears_on: 18.6.4.7
  - for: beam
    where: frame == 'special'
    bears_on: ["18.7", 18.8.3]
  - for: beam
    where: precast and (frame == 'special' or high_category)
    bears_on: "18.9"
  - for: beam
    where: lateral_system and frame == 'none'
    bears_on: 18.10.7
  - for: beam
    where: high_category and (exposure == 'ground' or exposure_varies)
    bears_on: 18.13.3
  - for: beam
    where: has_axial_force and any(not span.light_compression for span in spans)
    bears_on: "22.4"
  - for: beam
    where: has_bearing
    bears_on: "22.8"
  - for: beam
    where: precast or rests_on_girder
    bears_on: "22.9"
  - for: beam
    where: any(span.deep for span in spans) and loads_given
    bears_on: "23"
  - for: beam
    where: has_roof_load
    bears_on: 24.2.2(ponding)
  - for: beam
    where: stirrup_kind == 'welded_wire'
    bears_on: 25.7.1.4
examples:
  - name: a simple beam under dead load
    given: &plain {has_live_load: false, has_factored_loads: false, forces_given: false, has_wind: false, has_earthquake: false,
      has_roof_load: false, determinate: true, exposure: sheltered, exposure_varies: false, frame: none, lateral_system: false,
      high_category: false, has_axial_force: false, has_torsion: false, profile: prismatic, precast: false, has_bearing: false,
      asks_for_coefficients: false, has_couplers: false,
      rests_on_girder: false, loads_given: true, stirrup_kind: bar, spans: [{flange: none, deep: false, light_compression: true}]}
    expect: {bears_on: []}
  - name: a continuous roof beam in the weather, on a bearing and a girder
    given: {<<: *plain, has_live_load: true, has_wind: true, has_roof_load: true, determinate: false, exposure: weather,
      has_bearing: true, rests_on_girder: true, has_torsion: true, profile: tapered, stirrup_kind: welded_wire}
    expect:
      bears_on: [5.3.4, 5.3.5, 5.3.6, 5.3.9, 6.3.1.3, 6.6.3.1.2, 9.2.3.1(b), "19.3", "22.8", "22.9", 24.2.2(ponding), 25.7.1.4]
  - name: a deep precast girder of a special frame, in compression
    given: {<<: *plain, frame: special, precast: true, forces_given: true, has_axial_force: true, has_torsion: true,
      profile: tapered, spans: [{flange: T, deep: true, light_compression: false}]}
    expect:
      bears_on: [5.3.4, 6.2.5, 6.6.3.1.2, 9.2.2, 9.2.4.1, 9.2.4.3, 18.2.2, 18.2.6, 18.6.4.7, "18.7", 18.8.3, "18.9",
        "22.4", "22.9", "23"]
  - name: a precast collector on the ground, in category D
    given: {<<: *plain, high_category: true, exposure: ground, lateral_system: true, precast: true, has_factored_loads: true}
    expect:
      bears_on: [5.3.4, 5.3.7, 5.3.9, 6.2.5, 9.2.2, 9.2.4.1, 18.2.6, "18.9", 18.10.7, 18.13.3, "19.3", "22.9"]
  - name: an intermediate frame with a little axial force
    given: {<<: *plain, frame: intermediate, has_axial_force: true, has_earthquake: true, exposure_varies: true}
    expect: {bears_on: [5.3.7, 5.3.9, 6.2.5, 6.6.3.1.2, 18.2.2, 18.4.2.6, 18.4.4, "19.3"]}
  - name: an ordinary frame, drawn with no loads
    given: {<<: *plain, frame: ordinary, loads_given: false, spans: [{flange: none, deep: true}]}
    expect: {bears_on: [6.2.5, 18.2.2, 18.3.4]}
  - name: axial force outside a frame, in category D
    given: {<<: *plain, has_axial_force: true, high_category: true}
    expect: {bears_on: [6.2.5, 18.2.6, 18.6.4.7]}
  - name: precast in a low category
    given: {<<: *plain, precast: true, frame: intermediate, lateral_system: true}
    expect: {bears_on: [6.2.5, 9.2.2, 9.2.4.1, 18.2.2, 18.4.4, "22.9"]}
  - name: coefficients and couplers
    given: {<<: *plain, asks_for_coefficients: true, has_couplers: true}
    expect: {bears_on: [6.5.5, 25.5.7.2]}
  - name: a ground beam in category D, by the exposure of its soffit
    given: {<<: *plain, high_category: true, exposure_varies: true}
    expect: {bears_on: [5.3.7, 5.3.9, 18.2.6, 18.13.3, "19.3"]}
