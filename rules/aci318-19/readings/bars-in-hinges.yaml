clause: bars-in-hinges
title: What the hoops of a hinge are taken to hold
kind: definition
summary: >-
  Hoops are checked against the main bars in the web. A beam says so where that leaves out side bars or bars in the flange, where
  inner legs hold bars on one face and have none to hold on the other, and where two-piece hoops do not say how their caps lie.
constants:
  diameters: {value: 8, meaning: Bar diameters that 18.4.2.4 allows between hoops}
  gap_most: {as_in: 18.6.4.2}
parts:
  - for: hinge
    where: frame == 'intermediate' and s_widest > diameters * db_side
    assumes: side bars are skin bars, so their diameter does not limit the hoop spacing of 18.4.2.4
  - for: hinge
    where: frame in ('intermediate', 'special') and has_flange_bars
    assumes: the slab keeps the bars in the flange from buckling in a hinge, since the hoops do not hold them (18.4.2.4, 18.6.4.2)
  - for: hinge
    let:
      n_fewest: {value: "min((row.n for row in rows), default=0)", symbol: n, meaning: Fewest bars in an outer layer}
      inner_legs_needed:
        value: any(r.n > n_fewest and (r.n >= 2 * n_fewest or r.clear_gap > gap_most) for r in rows)
        meaning: The fuller face needs more legs than the other has bars
    where: frame == 'special' and inner_legs_needed and any(zone.legs > n_fewest for zone in zones)
    assumes: inner legs that hold the bars of one face in a hinge are hooked round carrier bars, or share bars, on the other (18.6.4.2)
  - for: stirrup_zone
    let:
      caps_may_turn: {value: not edge_slab and crosstie_hook < 135, meaning: The caps have a 90-degree end that could lie on either side}
      as_hoops: {value: seismic_joints or (frame != 'none' and must_be_closed), meaning: The stirrups may have to serve as hoops}
    where: stirrups_given and as_hoops and shape == 'two_piece' and caps_may_turn and not alternation_given
    assumes: the caps of two-piece hoops have their 90-degree ends on alternate sides (18.6.4.3)
  - for: stirrup_zone
    let:
      undescribed: {value: legs > 2 and odd_leg and crosstie_hook < 135 and not alternation_given, meaning: An odd leg is not described}
      holds_bars: {value: seismic_joints or any(each.braces_compression for each in sections), meaning: Legs must keep bars from buckling}
    where: stirrups_given and undescribed and holds_bars
    assumes: an inner leg that belongs to no hoop is a crosstie, turned end for end from one set to the next (25.3.5)
examples:
  - name: a thin side bar
    for: hinge
    given: &side {beam.frame: intermediate, s_widest: 81, db_side: 10, has_flange_bars: false}
    expect: {assumes: true}
  - {name: close enough for it, for: hinge, given: &held {<<: *side, s_widest: 80}, expect: {assumes: false}}
  - {name: bars in the flange, for: hinge, given: {<<: *held, has_flange_bars: true}, expect: {assumes: true}}
  - {name: of a gravity beam, for: hinge, given: {<<: *side, has_flange_bars: true, beam.frame: none}, expect: {assumes: false}}
  - name: four legs on two bottom bars
    for: hinge
    given: &legs {<<: *side, beam.frame: special, zones: [{legs: 4}], rows: [{n: 4, clear_gap: 50}, {n: 2, clear_gap: 200}]}
    expect: {assumes: true}
  - {name: no inner legs, for: hinge, given: {<<: *legs, zones: [{legs: 2}]}, expect: {assumes: false}}
  - name: the corners would serve
    for: hinge
    given: {<<: *legs, rows: [{n: 3, clear_gap: 150}, {n: 2, clear_gap: 300}]}
    expect: {assumes: false}
  - name: unless the bars are far apart
    for: hinge
    given: {<<: *legs, rows: [{n: 3, clear_gap: 151}, {n: 2, clear_gap: 300}]}
    expect: {assumes: true}
  - name: caps that are not described
    for: stirrup_zone
    given: &caps {beam.stirrups_given: true, legs: 2,
      beam.frame: special, shape: two_piece, edge_slab: false, crosstie_hook: 90, alternation_given: false}
    expect: {assumes: true}
  - {name: described, for: stirrup_zone, given: {<<: *caps, alternation_given: true}, expect: {assumes: false}}
  - {name: beside one slab, for: stirrup_zone, given: {<<: *caps, edge_slab: true}, expect: {assumes: false}}
  - {name: with two seismic hooks, for: stirrup_zone, given: {<<: *caps, crosstie_hook: 135}, expect: {assumes: false}}
  - {name: one-piece hoops, for: stirrup_zone, given: {<<: *caps, shape: closed}, expect: {assumes: false}}
  - {name: no frame, for: stirrup_zone, given: {<<: *caps, beam.frame: none}, expect: {assumes: false}}
  - {name: an odd leg, for: stirrup_zone, given: &odd {<<: *caps, shape: closed, legs: 3, odd_leg: true}, expect: {assumes: true}}
  - {name: two hoops, for: stirrup_zone, given: {<<: *odd, legs: 4, odd_leg: false}, expect: {assumes: false}}
  - {name: a crosstie with two seismic hooks, for: stirrup_zone, given: {<<: *odd, crosstie_hook: 135}, expect: {assumes: false}}
  - {name: one that is described, for: stirrup_zone, given: {<<: *odd, alternation_given: true}, expect: {assumes: false}}
  - {name: no stirrups are given, for: stirrup_zone, given: {<<: *odd, beam.stirrups_given: false}, expect: {assumes: false}}
  - {name: caps that torsion needs, for: stirrup_zone, given: &plain {<<: *caps, beam.frame: ordinary, must_be_closed: true}, expect: {assumes: true}}
  - {name: that nothing needs, for: stirrup_zone, given: {<<: *plain, must_be_closed: false}, expect: {assumes: false}}
  - name: an odd leg on compression bars
    for: stirrup_zone
    given: &pushed {<<: *odd, beam.frame: none, beam.sections: [{braces_compression: true}]}
    expect: {assumes: true}
  - {name: on hanger bars, for: stirrup_zone, given: {<<: *pushed, beam.sections: [{braces_compression: false}]}, expect: {assumes: false}}
  - {name: bars 6 in apart, for: hinge, units: US, given: {<<: *legs, rows: [{n: 3, clear_gap: 6}, {n: 2, clear_gap: 12}]}, expect: {assumes: false}}
  - {name: farther, for: hinge, units: US, given: {<<: *legs, rows: [{n: 3, clear_gap: 6.1}, {n: 2, clear_gap: 12}]}, expect: {assumes: true}}
