clause: 25.7.1.6
title: Closed stirrups for torsion and integrity
kind: requirement
summary: >-
  Such stirrups are closed and square to the axis, with 135-degree hooks unless a slab holds the corner. In two pieces,
  the U has 135-degree hooks and the cap's 90-degree end lies on a slab side.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md"
formerly: [11.5.4.1, 11.5.4.2, 7.13.2.3]
parts:
  - for: stirrup_zone
    defines:
      # Some length of beam that this zone serves needs torsion steel.
      in_torsion:
        value: torsion_counts and any(segment.near_torsion and segment.zone.x == x for segment in segments)
        meaning: The zone resists torsion
      held_by_slab:
        value: slab_sides >= 2 or (slab_sides >= 1 and cap_on_slab_side)
        meaning: A slab keeps the cover on at a 90-degree hook
      closed:
        meaning: The stirrups serve as closed stirrups for torsion or integrity
        cases:
          - if: not present or angle != 90 or legs < 2
            then: False
          - if: shape == 'closed'
            then: hook >= 135 or (hook > 0 and held_by_slab)
          - if: shape == 'two_piece'
            then: hook >= 135 and (held_by_slab or crosstie_hook >= 135 or (frame != 'none' and hoop))
          - else: False
      must_be_closed:
        value: (perimeter and not precast and not joist) or in_torsion
        meaning: Torsion or integrity calls for closed stirrups here
  - for: stirrup_zone
    applies:
      - {if: in_clear_span, else: the zone lies within a support}
      - {if: must_be_closed, else: neither torsion nor integrity calls for closed stirrups here}
    require: closed
    says: >-
      For torsion or integrity, {the_stirrups} must be closed and upright, with 135-degree hooks or with a slab beside
      a 90-degree hook.
examples:
  - name: closed with 135-degree hooks
    given: &si {must_be_closed: true, in_clear_span: true, present: true, angle: 90, shape: closed, hook: 135, legs: 2, crosstie_hook: 90,
      slab_sides: 0, cap_on_slab_side: false, beam.frame: none}
    expect: pass
  - {name: 90-degree hooks and no slab, given: {<<: *si, hook: 90}, expect: fail}
  - name: 90-degree hooks held by a slab
    given: {<<: *si, hook: 90, slab_sides: 1, cap_on_slab_side: true}
    expect: pass
  - {name: on the free side, given: {<<: *si, hook: 90, slab_sides: 1}, expect: fail}
  - {name: no hooks, given: {<<: *si, hook: 0, slab_sides: 2}, expect: fail}
  - {name: inclined, given: {<<: *si, angle: 60}, expect: fail}
  - {name: a single leg, given: {<<: *si, legs: 1}, expect: fail}
  - {name: open, given: {<<: *si, shape: open}, expect: fail}
  - {name: lapped U-bars, given: {<<: *si, shape: lapped_u}, expect: fail}
  - {name: no stirrups, given: {<<: *si, present: false}, expect: {closed: false}}
  - {name: two pieces between two slabs, given: {<<: *si, shape: two_piece, slab_sides: 2}, expect: pass}
  - name: the cap bent on the slab side
    given: {<<: *si, shape: two_piece, slab_sides: 1, cap_on_slab_side: true}
    expect: pass
  - {name: the cap bent on the free side, given: {<<: *si, shape: two_piece, slab_sides: 1}, expect: fail}
  - {name: two pieces and no slab, given: {<<: *si, shape: two_piece, cap_on_slab_side: true}, expect: fail}
  - {name: a hoop in two pieces, given: {<<: *si, shape: two_piece, beam.frame: special, hoop: true}, expect: pass}
  - {name: not quite a hoop, given: {<<: *si, shape: two_piece, beam.frame: special, hoop: false}, expect: fail}
  - {name: a U with 90-degree hooks, given: {<<: *si, shape: two_piece, hook: 90, slab_sides: 2}, expect: fail}
  - {name: need not be closed, given: {<<: *si, must_be_closed: false, shape: open}, expect: not_applicable}
  - {name: inside a support, given: {<<: *si, in_clear_span: false}, expect: not_applicable}
  - name: a perimeter beam
    given: &si2 {beam.joist: false, beam.perimeter: true, beam.precast: false, beam.torsion_counts: true, x: 1000}
    expect: {must_be_closed: true}
  - name: a precast one
    given: {<<: *si2, beam.precast: true, beam.torsion_counts: false}
    expect: {must_be_closed: false}
  - name: torsion in this zone
    given: {<<: *si2, beam.perimeter: false, beam.segments: [{near_torsion: true, zone.x: 1000}]}
    expect: {must_be_closed: true}
  - name: torsion in another
    given: {<<: *si2, beam.perimeter: false, beam.segments: [{near_torsion: true, zone.x: 3000}, {near_torsion: false,
      zone.x: 1000}]}
    expect: {must_be_closed: false}
  - name: a joist, which 9.7.7 does not bind
    given: {<<: *si2, beam.joist: true, beam.torsion_counts: false}
    expect: {must_be_closed: false}
  - {name: a cap with two seismic hooks, given: {<<: *si, shape: two_piece, crosstie_hook: 135}, expect: pass}
