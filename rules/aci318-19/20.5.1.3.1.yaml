clause: 20.5.1.3.1
title: Specified concrete cover
kind: requirement
summary: Stirrups and main bars each need a cover that depends on exposure, and outdoors or in joists on their size.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-20.md"
formerly: [7.7.1]
constants:
  on_ground: {SI: 75 mm, US: 3 in}
  weather_large: {SI: 50 mm, US: 2 in}
  ordinary: {SI: 40 mm, US: 1.5 in}
  joist_small: {SI: 20 mm, US: 0.75 in}
  db_weather: {SI: 16 mm, US: 0.63 in}
  db_joist: {SI: 36 mm, US: 1.41 in}
parts:
  - for: [layer, surface, bar_group, side_bar_end, side_row, termination]
    defines:
      bar_cover_needed:
        symbol: cc,min
        meaning: Minimum cover to these bars
        cases:
          - if: exposure == 'ground'
            then: on_ground
          - if: exposure == 'weather'
            then: ordinary if db <= db_weather else weather_large
          - else: joist_small if joist and db <= db_joist else ordinary
  - for: [layer, surface]
    defines:
      stirrup_cover_needed:
        symbol: cs,min
        meaning: Minimum cover to the stirrups
        cases:
          - if: exposure == 'ground'
            then: on_ground
          - if: exposure == 'weather'
            then: ordinary if stirrup_db <= db_weather else weather_large
          - else: joist_small if joist else ordinary
  - for: [layer, surface]
    where: checks_cover and not precast
    require:
      all_of:
        stirrups: stirrup_cover >= stirrup_cover_needed
        bars: bar_cover >= bar_cover_needed
    says: >-
      The cover is {stirrup_cover} to the stirrups and {bar_cover} to {the_bars}. It must be {stirrup_cover_needed} and
      {bar_cover_needed}.
  - for: [layer, surface]
    where: checks_cover and precast
    require:
      all_of:
        stirrups: stirrup_cover >= stirrup_cover_needed
        bars: bar_cover >= bar_cover_needed
    says: >-
      The cover is {stirrup_cover} to the stirrups and {bar_cover} to {the_bars}. It must be {stirrup_cover_needed} and
      {bar_cover_needed}.
    unmet: undecided
    review: The cover is less than cast-in-place concrete needs; check it against the table for plant-cast members.
  - for: [layer, side_row]
    where: checks_side_cover and not precast
    require: side_cover >= bar_cover_needed
    says: The side cover to the bars of {db} is {side_cover}. It must be {bar_cover_needed}.
examples:
  - name: sheltered
    given: &si {beam.exposure: sheltered, beam.joist: false, beam.precast: false, outermost: true, depth_given: false,
      beam.exposure_varies: false, db: 16, stirrup_db: 16, span.cover: 40, face_cover: 40, side_cover: 50}
    expect: {status: pass, bar_cover_needed: 40, stirrup_cover_needed: 40}
  - name: cast on the ground
    given: {<<: *si, beam.exposure: ground}
    expect: {status: fail, bar_cover_needed: 75, stirrup_cover_needed: 75}
  - name: small bars in the weather
    given: {<<: *si, beam.exposure: weather}
    expect: {bar_cover_needed: 40, stirrup_cover_needed: 40}
  - name: just larger
    given: {<<: *si, beam.exposure: weather, db: 16.032, stirrup_db: 16.032}
    expect: {bar_cover_needed: 50, stirrup_cover_needed: 50}
  - name: a joist
    given: {<<: *si, beam.joist: true, db: 36}
    expect: {bar_cover_needed: 20, stirrup_cover_needed: 20}
  - name: a joist with larger bars
    given: {<<: *si, beam.joist: true, db: 36.072}
    expect: {bar_cover_needed: 40, stirrup_cover_needed: 20}
  - {name: thin over the stirrups, given: {<<: *si, span.cover: 39.9}, expect: fail}
  - {name: thin over the bars, given: {<<: *si, face_cover: 39.9}, expect: fail}
  - name: a given depth pushes the stirrups out
    given: {<<: *si, depth_given: true, face_cover: 55}
    expect: {status: fail, stirrup_cover: 39}
  - {name: precast with full cover, given: {<<: *si, beam.precast: true}, expect: pass}
  - {name: precast with less, given: {<<: *si, beam.precast: true, span.cover: 25, face_cover: 35}, expect: undecided}
  - {name: an inner layer, given: {<<: *si, outermost: false, side_cover: 40}, expect: {status: pass, bar_cover: unknown}}
  - {name: too near the side, given: {<<: *si, outermost: false, side_cover: 39.9}, expect: fail}
  - name: thick side bars in the weather
    for: side_row
    given: {beam.precast: false, exposure: weather, db: 20, side_cover: 48}
    expect: fail
  - {name: an inner precast layer, given: {<<: *si, beam.precast: true, outermost: false}, expect: not_applicable}
  - name: sheltered
    units: US
    given: &us {beam.exposure: sheltered, beam.joist: false, beam.precast: false, outermost: true, depth_given: false,
      beam.exposure_varies: false, db: 0.63, stirrup_db: 0.63, span.cover: 1.5, face_cover: 1.5, side_cover: 2}
    expect: {status: pass, bar_cover_needed: 1.5, stirrup_cover_needed: 1.5}
  - name: cast on the ground
    units: US
    given: {<<: *us, beam.exposure: ground}
    expect: {status: fail, bar_cover_needed: 3, stirrup_cover_needed: 3}
  - name: small bars in the weather
    units: US
    given: {<<: *us, beam.exposure: weather}
    expect: {bar_cover_needed: 1.5, stirrup_cover_needed: 1.5}
  - name: just larger
    units: US
    given: {<<: *us, beam.exposure: weather, db: 0.63126, stirrup_db: 0.63126}
    expect: {bar_cover_needed: 2, stirrup_cover_needed: 2}
  - name: a joist
    units: US
    given: {<<: *us, beam.joist: true, db: 1.41}
    expect: {bar_cover_needed: 0.75, stirrup_cover_needed: 0.75}
  - name: a joist with larger bars
    units: US
    given: {<<: *us, beam.joist: true, db: 1.4128}
    expect: {bar_cover_needed: 1.5, stirrup_cover_needed: 0.75}
  - name: a sheltered top over a soffit that is cast on the ground
    for: surface
    given: &top {beam.exposure: ground, beam.joist: false, beam.precast: false, exposure: sheltered, db: 20, stirrup_db: 10,
      stirrup_cover: 40, bar_cover: 50}
    expect: pass
  - {name: that top in the weather, for: surface, given: {<<: *top, exposure: weather, bar_cover: 49.9}, expect: fail}
  - {name: a precast one, for: surface, given: {<<: *top, beam.precast: true, exposure: ground}, expect: undecided}
  - {name: the ends of bars, for: bar_group, given: {beam.exposure: weather, db: 20}, expect: {bar_cover_needed: 50}}
