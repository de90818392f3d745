clause: 18.4.2.4
title: Hoops at the ends of intermediate frame beams
kind: requirement
summary: Closely spaced hoops cover twice the depth from each support, starting close to its face.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.3.4.2]
constants:
  first_most: {SI: 50 mm, US: 2 in, symbol: "s1,max", meaning: Maximum distance from the face to the first hoop}
  s_cap: {SI: 300 mm, US: 12 in}
parts:
  - for: beam
    defines:
      hoop_depths_intermediate: {value: 2, meaning: Beam depths that need hoops in an intermediate frame}
  - for: hinge
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
    let:
      db_hoop:
        value: min((zone.db_least for zone in zones if zone.present), default=inf)
        symbol: db,hoop
        meaning: Hoop diameter
      s_most: {value: "min(d / 4, 8 * db_least, 24 * db_hoop, s_cap)", symbol: smax, meaning: Maximum hoop spacing}
    require:
      all_of:
        hoops: all(zone.hoop for zone in zones)
        spacing: s_widest <= s_most
    says: >-
      From x = {x0} to {x1} the stirrups are up to {s_widest} apart. They must be hoops with seismic hooks, at no more than
      {s_most}.
  - for: hinge
    where: at_face
    applies:
      - {if: frame == 'intermediate', else: the beam is not in an intermediate moment frame}
    require: first_stirrup <= first_most
    says: The first hoop is {first_stirrup} from the face of {the_support}. It may be at most {first_most} from it.
examples:
  - {name: twice the depth, for: beam, expect: {hoop_depths_intermediate: 2}}
  - name: at the cap
    for: hinge
    given: &si {s_step: 0, beam.frame: intermediate, at_face: false, d: 1500, db_least: 57, zones: [{present: true, s: 300, db_least: 16,
      hoop: true}]}
    expect: {status: pass, s_most: 300}
  - {name: a quarter of d, for: hinge, given: {<<: *si, d: 540}, expect: {status: fail, s_most: 135}}
  - {name: eight bar diameters, for: hinge, given: {<<: *si, db_least: 20}, expect: {s_most: 160}}
  - name: 24 hoop diameters
    for: hinge
    given: {<<: *si, zones: [{present: true, s: 200, db_least: 10, hoop: true}]}
    expect: {status: pass, s_most: 240}
  - name: stirrups that are not hoops
    for: hinge
    given: {<<: *si, zones: [{present: true, s: 200, db_least: 10, hoop: false}]}
    expect: fail
  - name: a gap
    for: hinge
    given: {<<: *si, zones: [{present: false, s: inf, db_least: 0, hoop: false}]}
    expect: {status: fail, s_most: 300}
  - {name: another kind of frame, for: hinge, given: {<<: *si, at_face: true, beam.frame: ordinary}, expect: not_applicable}
  - name: at the cap
    for: hinge
    units: US
    given: &us {s_step: 0, beam.frame: intermediate, at_face: true, first_stirrup: 2, d: 60, db_least: 2.257, zones: [{present: true,
      s: 12, db_least: 0.625, hoop: true}]}
    expect: {status: pass, s_most: 12}
  - {name: the first hoop at its limit, for: hinge, given: {<<: *si, at_face: true, first_stirrup: 50}, expect: pass}
  - {name: too far from the face, for: hinge, given: {<<: *si, at_face: true, first_stirrup: 50.1}, expect: fail}
  - {name: too far from the face, for: hinge, units: US, given: {<<: *us, first_stirrup: 2.004}, expect: fail}
