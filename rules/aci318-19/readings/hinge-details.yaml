clause: hinge-details
title: Hoops and couplers where the bars yield
kind: requirement
summary: >-
  A hoop is a closed tie, and the standard has no tie thinner than No. 10 (No. 3), so thinner hoops in the hinge of a special frame
  need review. So does a coupler there whose stated strength is below the tensile strength of a Grade 420 (60) bar, whatever its
  type is called, and one within half a depth of a joint in a precast beam. These limits are recalled.
constants:
  db_tie: {SI: 9.5 mm, US: 0.375 in, symbol: "db,min", meaning: No. 10 (No. 3)}
  k_tensile: {value: 1.3, meaning: "Least ratio of tensile to yield strength, from 550 MPa over 420"}
  grade_low: {as_in: 18.2.7, symbol: fy}
parts:
  - for: hinge
    where: frame == 'special' and any(zone.present for zone in zones)
    let:
      db_hoop:
        value: min((zone.db_least for zone in zones if zone.present), default=inf)
        symbol: db,hoop
        meaning: Thinnest leg
    require: db_hoop >= db_tie
    unmet: undecided
    says: From x = {x0} to {x1} the thinnest hoop or crosstie is {db_hoop} thick. The smallest tie of 25.7.2.2 is {db_tie}.
    review: Use hoops and crossties of No. 10 (No. 3) or larger, unless the building code allows thinner ones.
  - for: hinge
    where: frame == 'intermediate' and any(zone.present and zone.db_least < db_tie for zone in zones)
    assumes: the building code allows hoops thinner than {db_tie}, the smallest tie of 25.7.2.2
  - for: hinge
    where: frame in ('intermediate', 'special') and at_face and first_stirrup <= 0
    assumes: hoops that are drawn up to a support's face or past it are set out from that face, as chapter 18 asks of the first
  - for: coupler
    where: seismic_detailing and special_splice and strength_given
    applies:
      - {if: to_hinge < 2 * span.h, else: the splice lies clear of the hinges}
      - {if: fy <= grade_low, else: the bars are of a higher grade}
    require: strength >= k_tensile * fy
    unmet: undecided
    says: The splice of {the_bars} lies where they yield, and develops {strength}. Their tensile strength is {k_tensile * fy} or more.
    review: A coupler in a hinge must develop the bar's tensile strength. Check its type against the strength that is stated.
  - for: coupler
    where: seismic_detailing and special_splice and precast and frame == 'special'
    require: to_hinge >= span.h / 2
    unmet: undecided
    says: In a precast beam the splice of {the_bars} must keep {span.h / 2} from a joint, and it lies {to_hinge} away.
    review: Check this splice as a connection of a precast frame (18.9.2).
examples:
  - name: the smallest tie
    for: hinge
    given: &hinge {beam.frame: special, at_face: true, first_stirrup: 50, zones: [{present: true, db_least: 9.5}, {present: false, db_least: 0}]}
    expect: pass
  - {name: thinner, for: hinge, given: &thin {<<: *hinge, zones: [{present: true, db_least: 9.4}]}, expect: undecided}
  - {name: an intermediate frame, for: hinge, given: {<<: *thin, beam.frame: intermediate}, expect: {status: not_applicable, assumes: true}}
  - {name: with the smallest tie, for: hinge, given: {<<: *hinge, beam.frame: intermediate}, expect: {assumes: false}}
  - {name: a special frame assumes nothing, for: hinge, given: *thin, expect: {assumes: false}}
  - {name: hoops run through the joint, for: hinge, given: &through {<<: *hinge, first_stirrup: 0}, expect: {assumes: true}}
  - {name: a hinge in the span, for: hinge, given: {<<: *through, at_face: false}, expect: {assumes: false}}
  - {name: a gravity member, for: hinge, given: {<<: *through, beam.frame: none}, expect: {assumes: false}}
  - {name: no stirrups, for: hinge, given: {<<: *hinge, zones: [{present: false, db_least: 0}]}, expect: not_applicable}
  - {name: the smallest tie, for: hinge, units: US, given: {<<: *hinge, zones: [{present: true, db_least: 0.375}]}, expect: pass}
  - {name: thinner, for: hinge, units: US, given: {<<: *hinge, zones: [{present: true, db_least: 0.37}]}, expect: undecided}
  - name: a coupler as strong as the bar
    for: coupler
    given: &si {beam.frame: special, beam.seismic_detailing: true, beam.precast: false, beam.fy: 420, special_splice: true,
      strength_given: true, strength: 546, to_hinge: 1199, span.h: 600}
    expect: pass
  - {name: weaker, for: coupler, given: &weak {<<: *si, strength: 545}, expect: undecided}
  - {name: clear of the hinge, for: coupler, given: {<<: *weak, to_hinge: 1200}, expect: not_applicable}
  - {name: a higher grade, for: coupler, given: {<<: *weak, beam.fy: 421}, expect: not_applicable}
  - {name: Grade 60, for: coupler, units: US, given: {<<: *weak, beam.fy: 60920}, expect: undecided}
  - {name: a higher grade, for: coupler, units: US, given: {<<: *weak, beam.fy: 61000}, expect: not_applicable}
  - {name: no strength is stated, for: coupler, given: {<<: *weak, strength_given: false}, expect: not_applicable}
  - {name: precast, for: coupler, given: &precast {<<: *si, beam.precast: true, to_hinge: 300}, expect: pass}
  - {name: nearer the joint, for: coupler, given: &near {<<: *precast, to_hinge: 299}, expect: undecided}
  - {name: out on a cantilever, for: coupler, given: {<<: *near, special_splice: false}, expect: not_applicable}
  - {name: a gravity member, for: coupler, given: {<<: *near, beam.frame: none}, expect: pass}
  - {name: no seismic detailing, for: coupler, given: {<<: *near, beam.seismic_detailing: false}, expect: not_applicable}
