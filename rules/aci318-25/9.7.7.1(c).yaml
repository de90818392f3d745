clause: 9.7.7.1(c)
title: Stirrup spacing in perimeter beams
kind: requirement
summary: A perimeter beam has stirrups at half of d throughout, and closer ones over twice its depth at each supported end.
confirmed: secondary
source: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/09_Chapter_9_Beams_Summary.md (inch-pound only; the SI cap is presumed)
constants:
  s_cap: {SI: 300 mm, US: 12 in}
parts:
  - for: segment
    applies:
      - {if: perimeter and not precast, else: the beam is not a cast-in-place perimeter beam}
    require: s <= d / 2
    says: "The stirrups here are spaced at {s}. In a perimeter beam they may be at most {d / 2} apart."
  - for: support_face
    where: perimeter and not precast
    defines:
      end_length: {value: 2 * span.h, symbol: ℓ, meaning: Length from the face that needs the closer stirrups}
      end_from: {value: "max(x - end_length, span.x0)", symbol: x1, meaning: Start of that length}
      end_to: {value: "min(x + end_length, span.x1)", symbol: x2, meaning: Its end}
      end_zones: {value: "zones_between(stirrups, end_from, end_to)", meaning: The stirrups along it}
      end_step: {value: "widest_step(stirrups, end_from, end_to)", symbol: s, meaning: Widest step from one zone to the next}
      d_along: {value: "min(d, least_depth(steel, span.place, end_from, end_to))", symbol: d, meaning: Least effective depth along it}
      db_along: {value: "smallest_bar(span.place, end_from, end_to)", symbol: db, meaning: Smallest main bar along it}
  - for: support_face
    applies:
      - {if: perimeter and not precast, else: the beam is not a cast-in-place perimeter beam}
    let:
      db_stirrup:
        value: min((zone.db_least for zone in end_zones if zone.present), default=inf)
        symbol: dbs
        meaning: Diameter of the thinnest stirrup
      s_most: {value: "min(d_along / 4, 8 * db_along, 24 * db_stirrup, s_cap)", symbol: smax, meaning: Maximum spacing}
      s: {value: "max(max(zone.s for zone in end_zones), end_step)", meaning: Widest spacing there}
    require: s <= s_most
    says: "Within {end_length} of {the_support}, the stirrups are spaced at {s}. In a perimeter beam they may be at most {s_most} apart."
  - for: support_face
    let:
      too_wide: {value: any(zone.s > 8 * db_side_least for zone in end_zones), meaning: The side bars would limit the spacing}
    where: perimeter and not precast and has_side_bars and too_wide
    assumes: side bars are skin bars, so their diameter does not limit the stirrup spacing of 9.7.7.1(c)
examples:
  - name: half of d
    for: segment
    given: &si {beam.perimeter: true, beam.precast: false, d: 540, s: 270}
    expect: pass
  - {name: just wider, for: segment, given: {<<: *si, s: 270.5}, expect: fail}
  - {name: an inner beam, for: segment, given: {<<: *si, beam.perimeter: false}, expect: not_applicable}
  - {name: precast, for: segment, given: {<<: *si, beam.precast: true}, expect: not_applicable}
  - name: at the cap
    for: support_face
    given: &si2 {beam.perimeter: true, beam.precast: false, span.h: 1800, end_step: 0, d_along: 1500, db_along: 57,
      end_zones: [{present: true, s: 300, db_least: 16}]}
    expect: {status: pass, s_most: 300, end_length: 3600}
  - {name: a quarter of d, for: support_face, given: {<<: *si2, d_along: 540}, expect: {status: fail, s_most: 135}}
  - {name: eight bar diameters, for: support_face, given: {<<: *si2, db_along: 20}, expect: {s_most: 160}}
  - name: 24 stirrup diameters
    for: support_face
    given: {<<: *si2, end_zones: [{present: true, s: 200, db_least: 10}, {present: false, s: inf, db_least: 0}]}
    expect: {status: fail, s_most: 240}
  - name: an inner beam
    for: support_face
    given: {<<: *si2, beam.perimeter: false}
    expect: {status: not_applicable, end_length: unknown}
  - name: precast
    for: support_face
    given: {<<: *si2, beam.precast: true}
    expect: {status: not_applicable, end_length: unknown}
  - name: at the cap
    for: support_face
    units: US
    given: {beam.perimeter: true, beam.precast: false, span.h: 72, end_step: 0, d_along: 60, db_along: 2.257, end_zones: [{present: true,
      s: 12, db_least: 0.625}]}
    expect: {status: pass, s_most: 12, end_length: 144}
  - {name: a wide step between two zones, for: support_face, given: {<<: *si2, end_step: 301}, expect: fail}
  - name: thin side bars
    for: support_face
    given: &sides {<<: *si2, beam.has_side_bars: true, beam.db_side_least: 37.4}
    expect: {assumes: true}
  - {name: thick enough, for: support_face, given: {<<: *sides, beam.db_side_least: 37.5}, expect: {assumes: false}}
  - {name: none, for: support_face, given: {<<: *sides, beam.has_side_bars: false}, expect: {assumes: false}}
  - {name: in an inner beam, for: support_face, given: {<<: *sides, beam.perimeter: false}, expect: {assumes: false}}
  - {name: or a precast one, for: support_face, given: {<<: *sides, beam.precast: true}, expect: {assumes: false}}
