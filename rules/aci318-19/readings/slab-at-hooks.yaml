clause: slab-at-hooks
title: The slab that holds a stirrup's 90-degree hook
kind: requirement
summary: >-
  In a frame beam, a perimeter beam or a beam in torsion, a flange keeps the cover on at a 90-degree hook only if it projects
  100 mm (4 in) from the web. A flange whose kind is not given is taken to lie on both sides, and a beam that leans on this says so.
  On the perimeter that is unlikely, so the drawing must give the kind of flange or the side on which the hooks lie.
  A frame's two-piece hoop is closed without a slab, but in torsion the cover spalls off its cap's 90-degree end, so that needs review.
constants:
  least_projection: {SI: 100 mm, US: 4 in, symbol: "bo,min", meaning: Least projection of a flange that holds a hook}
  k_near: {value: 0.5, meaning: Share of the threshold from which the kind of flange may matter}
parts:
  - for: stirrup_zone
    where: frame != 'none' or torsion_counts or perimeter
    defines:
      closed_at_slab:
        value: slab_sides > 0 and in_clear_span and must_be_closed
        meaning: Closed stirrups are needed here beside a slab
  - for: stirrup_zone
    where: (frame != 'none' or torsion_counts or perimeter) and closed_at_slab
    defines:
      needs_slab:
        value: closed and (hook < 135 or (shape == 'two_piece' and not (frame != 'none' and hoop)))
        meaning: The stirrups are closed only because a slab holds a 90-degree hook
      needs_slab_side:
        value: closed and (hook < 135 or shape == 'two_piece')
        meaning: It matters on which side of the web the slab lies
  - for: stirrup_zone
    where: (frame != 'none' or torsion_counts or perimeter) and closed_at_slab and needs_slab
    require: flange_projection >= least_projection
    unmet: undecided
    says: The flange projects {flange_projection} beside {the_stirrups}, and may not keep the cover on at their 90-degree hooks.
    review: Use one-piece stirrups with 135-degree hooks, or give the slab's true width as `bf`.
  - for: stirrup_zone
    where: (frame != 'none' or torsion_counts or perimeter) and closed_at_slab and needs_slab_side
    applies:
      - {if: perimeter and flange_kind_assumed, else: the beam is not on the perimeter or gives its kind of flange}
    require: cap_on_slab_side
    unmet: undecided
    says: The beam is on the perimeter, so the 90-degree hooks of {the_stirrups} may lie on a side with no slab.
    review: "Turn those hooks to the slab and say `cap_on_slab_side: true`, or say `flange: T` if there is a slab on both sides."
  - for: stirrup_zone
    where: torsion_counts and flange_kind_assumed and not perimeter and closed_at_slab and needs_slab_side
    assumes: the slab lies on both sides of the web, and holds the stirrups' 90-degree hooks
  - for: hinge
    where: any(zone.flange_kind_assumed and zone.shape == 'two_piece' for zone in zones)
    assumes: the slab lies on both sides of the web, and holds the stirrups' 90-degree hooks
  - for: span
    where: has_torsion
    defines:
      taken_as_edge:
        value: flange == 'T' and perimeter and not flange_kind_given
        meaning: A perimeter beam's flange of no stated kind lies on one side in torsion
  - for: span
    where: has_torsion and flange == 'T' and not flange_kind_given and T_span >= k_near * phi_shear * Tth_plain
    assumes: in torsion, a flange of no stated kind lies on one side of a perimeter beam and on both sides of any other
  - for: stirrup_zone
    let:
      caps_turn: {value: crosstie_hook >= 135 or (alternation_given and crossties_alternate), meaning: The caps need no slab}
      capped: {value: stirrups_given and in_clear_span and shape == 'two_piece', meaning: The stirrups have caps}
    where: frame != 'none' and capped and edge_slab and hoop and not caps_turn
    require: flange_projection >= least_projection
    unmet: undecided
    says: The caps of {the_stirrups} all end on one side, where the flange projects as little as {flange_projection}.
    review: Give the slab's true width as `bf`, and give each kind of section its own zones of stirrups.
  - for: stirrup_zone
    let:
      under_slab: {value: held_by_slab and flange_projection >= least_projection, meaning: A slab keeps the cover on}
      bare_cap:
        value: shape == 'two_piece' and crosstie_hook < 135 and not under_slab
        meaning: No slab holds the cap's 90-degree end
    where: frame != 'none' and stirrups_given and in_torsion and closed and bare_cap
    require: False
    unmet: undecided
    says: Torsion relies on {the_stirrups}, which are hoops in two pieces, and no slab holds the 90-degree ends of their caps.
    review: Use one-piece hoops, or caps with a seismic hook at both ends (`crosstie_hook` 135).
examples:
  - name: a slab on both sides
    for: stirrup_zone
    given: &si {beam.frame: none, beam.torsion_counts: true, beam.perimeter: false, slab_sides: 2, in_clear_span: true,
      must_be_closed: true, closed: true, hook: 90, shape: closed, flange_projection: 100, flange_kind_assumed: false}
    expect: {status: pass, assumes: false}
  - {name: a mere lip, for: stirrup_zone, given: &lip {<<: *si, flange_projection: 99}, expect: undecided}
  - {name: hooks that need no slab, for: stirrup_zone, given: {<<: *lip, hook: 135}, expect: not_applicable}
  - {name: a cap beside a lip, for: stirrup_zone, given: &cap {<<: *lip, hook: 135, shape: two_piece}, expect: undecided}
  - {name: no torsion and no frame, for: stirrup_zone, given: {<<: *lip, beam.torsion_counts: false}, expect: not_applicable}
  - {name: the kind of flange left out, for: stirrup_zone, given: &out {<<: *si, flange_kind_assumed: true}, expect: {assumes: true}}
  - name: on the perimeter
    for: stirrup_zone
    given: &edge {<<: *out, beam.perimeter: true, cap_on_slab_side: false}
    expect: undecided
  - {name: turned to the slab, for: stirrup_zone, given: {<<: *edge, cap_on_slab_side: true}, expect: pass}
  - {name: just enough, for: stirrup_zone, units: US, given: &us {<<: *si, flange_projection: 4}, expect: pass}
  - {name: too little, for: stirrup_zone, units: US, given: {<<: *us, flange_projection: 3.9}, expect: undecided}
  - name: hoops in two pieces
    for: hinge
    given: {zones: [{flange_kind_assumed: true, shape: two_piece}]}
    expect: {assumes: true}
  - {name: hoops in one piece, for: hinge, given: {zones: [{flange_kind_assumed: true, shape: closed}]}, expect: {assumes: false}}
  - {name: a stated T, for: hinge, given: {zones: [{flange_kind_assumed: false, shape: two_piece}]}, expect: {assumes: false}}
  - {name: no slab, for: stirrup_zone, given: {<<: *edge, slab_sides: 0}, expect: not_applicable}
  - {name: inside a support, for: stirrup_zone, given: {<<: *out, in_clear_span: false}, expect: {assumes: false}}
  - {name: need not be closed, for: stirrup_zone, given: {<<: *lip, must_be_closed: false}, expect: not_applicable}
  - {name: not closed at all, for: stirrup_zone, given: {<<: *out, closed: false}, expect: {status: not_applicable, assumes: false}}
  - {name: a hoop in two pieces, for: stirrup_zone, given: {<<: *cap, beam.frame: special, hoop: true, edge_slab: false,
    in_torsion: false}, expect: not_applicable}
  - {name: a cap that makes no hoop, for: stirrup_zone, given: {<<: *cap, beam.frame: special, hoop: false}, expect: undecided}
  - {name: a stated T on the perimeter, for: stirrup_zone, given: {<<: *edge, flange_kind_assumed: false}, expect: pass}
  - name: a gravity beam
    for: stirrup_zone
    given: {<<: *si, beam.torsion_counts: false}
    expect: {closed_at_slab: unknown, needs_slab: unknown}
  - {name: no flange, for: stirrup_zone, given: {<<: *si, slab_sides: 0}, expect: {needs_slab: unknown}}
  - {name: no torsion, for: stirrup_zone, given: {<<: *out, beam.torsion_counts: false}, expect: {assumes: false}}
  - {name: a spandrel assumes nothing, for: stirrup_zone, given: *edge, expect: {assumes: false}}
  - {name: integrity alone, for: stirrup_zone, given: &tie {<<: *edge, beam.torsion_counts: false}, expect: undecided}
  - {name: integrity hooks turned to the slab, for: stirrup_zone, given: &turned {<<: *tie, cap_on_slab_side: true}, expect: pass}
  - {name: integrity hooks beside a lip, for: stirrup_zone, given: {<<: *turned, flange_projection: 99}, expect: undecided}
  - name: a perimeter beam's flange in torsion
    for: span
    given: &spandrel {beam.has_torsion: true, beam.perimeter: true, flange: T, flange_kind_given: false, T_span: 3.75, Tth_plain: 10}
    expect: {taken_as_edge: true, assumes: true}
  - {name: an inner beam's, for: span, given: {<<: *spandrel, beam.perimeter: false}, expect: {taken_as_edge: false, assumes: true}}
  - {name: a stated T, for: span, given: {<<: *spandrel, flange_kind_given: true}, expect: {taken_as_edge: false, assumes: false}}
  - {name: no flange, for: span, given: {<<: *spandrel, flange: none}, expect: {taken_as_edge: false, assumes: false}}
  - {name: no torque, for: span, given: {<<: *spandrel, beam.has_torsion: false}, expect: {taken_as_edge: unknown, assumes: false}}
  - name: caps on a slab
    for: stirrup_zone
    given: &caps {beam.stirrups_given: true, in_torsion: false,
      beam.frame: special, closed_at_slab: false, in_clear_span: true, shape: two_piece, edge_slab: true, hoop: true,
      crosstie_hook: 90, alternation_given: false, flange_projection: 100}
    expect: pass
  - {name: on a lip, for: stirrup_zone, given: {<<: *caps, flange_projection: 99}, expect: undecided}
  - {name: with two seismic hooks, for: stirrup_zone, given: {<<: *caps, crosstie_hook: 135}, expect: not_applicable}
  - {name: that alternate, for: stirrup_zone, given: {<<: *caps, alternation_given: true, crossties_alternate: true}, expect: not_applicable}
  - {name: that do not, for: stirrup_zone, given: {<<: *caps, alternation_given: true, crossties_alternate: false}, expect: pass}
  - {name: no hoops anyway, for: stirrup_zone, given: {<<: *caps, hoop: false}, expect: not_applicable}
  - {name: between two slabs, for: stirrup_zone, given: {<<: *caps, edge_slab: false}, expect: not_applicable}
  - {name: in one piece, for: stirrup_zone, given: {<<: *caps, shape: closed}, expect: not_applicable}
  - {name: inside a support, for: stirrup_zone, given: {<<: *caps, in_clear_span: false}, expect: not_applicable}
  - {name: a token torque, for: span, given: {<<: *spandrel, T_span: 3.74}, expect: {assumes: false}}
  - {name: no stirrups are given, for: stirrup_zone, given: {<<: *caps, beam.stirrups_given: false}, expect: not_applicable}
  - name: a two-piece hoop in torsion with no slab
    for: stirrup_zone
    given: &bare {<<: *caps, edge_slab: false, in_torsion: true, closed: true, held_by_slab: false}
    expect: undecided
  - {name: under a slab, for: stirrup_zone, given: &slab {<<: *bare, held_by_slab: true}, expect: not_applicable}
  - {name: under a lip, for: stirrup_zone, given: {<<: *slab, flange_projection: 99}, expect: undecided}
  - {name: a cap with two seismic hooks, for: stirrup_zone, given: {<<: *bare, crosstie_hook: 135}, expect: not_applicable}
  - {name: a one-piece hoop, for: stirrup_zone, given: {<<: *bare, shape: closed}, expect: not_applicable}
  - {name: one that fails anyway, for: stirrup_zone, given: {<<: *bare, closed: false}, expect: not_applicable}
  - {name: a lip in inches, for: stirrup_zone, units: US, given: {<<: *caps, flange_projection: 3.95}, expect: undecided}
