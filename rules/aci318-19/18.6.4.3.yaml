clause: 18.6.4.3
title: Hoops in one or two pieces
kind: definition
summary: >-
  A hoop is a closed stirrup with seismic hooks, or a U with seismic hooks under a crosstie. With a slab on one side only, that
  crosstie's 90-degree end lies on that side, and otherwise it changes sides from one hoop to the next. Successive crossties
  on the inner bars have their 90-degree ends at opposite faces.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.3.6]
for: stirrup_zone
where: frame != 'none'
let:
  caps_alternate:
    value: not alternation_given or crossties_alternate or crosstie_hook >= 135
    meaning: Nothing says that every cap has its 90-degree end on one side
  capped:
    value: shape == 'two_piece' and (cap_on_slab_side if edge_slab else caps_alternate)
    meaning: The stirrup is a U closed by a crosstie
  has_crossties: {value: crossties > 0 or (odd_leg and alternation_given), meaning: Some inner legs are crossties}
  alternating:
    value: not has_crossties or crosstie_hook >= 135 or crossties_alternate
    meaning: Any crossties with a 90-degree end are turned end for end
defines:
  hoop:
    value: seismic_hooks and angle == 90 and legs >= 2 and (shape == 'closed' or capped) and alternating
    meaning: The stirrups are hoops
examples:
  - name: closed with seismic hooks
    given: &si {beam.frame: special, seismic_hooks: true, angle: 90, shape: closed, edge_slab: true, cap_on_slab_side: false,
      crossties: 0, crosstie_hook: 90, crossties_alternate: false, alternation_given: false, legs: 2, odd_leg: false}
    expect: {hoop: true}
  - {name: other hooks, given: {<<: *si, seismic_hooks: false}, expect: {hoop: false}}
  - {name: inclined, given: {<<: *si, angle: 60}, expect: {hoop: false}}
  - {name: open, given: {<<: *si, shape: open}, expect: {hoop: false}}
  - {name: a cap bent on the free side, given: {<<: *si, shape: two_piece}, expect: {hoop: false}}
  - {name: on the slab side, given: {<<: *si, shape: two_piece, cap_on_slab_side: true}, expect: {hoop: true}}
  - {name: between two slabs, given: &caps {<<: *si, shape: two_piece, edge_slab: false}, expect: {hoop: true}}
  - {name: caps all one way, given: &one_way {<<: *caps, alternation_given: true}, expect: {hoop: false}}
  - {name: caps that alternate, given: {<<: *one_way, crossties_alternate: true}, expect: {hoop: true}}
  - {name: caps with two seismic hooks, given: {<<: *one_way, crosstie_hook: 135}, expect: {hoop: true}}
  - {name: a single leg, given: {<<: *si, legs: 1}, expect: {hoop: false}}
  - {name: crossties all one way, given: {<<: *si, crossties: 1}, expect: {hoop: false}}
  - {name: turned end for end, given: {<<: *si, crossties: 1, crossties_alternate: true}, expect: {hoop: true}}
  - {name: with two seismic hooks, given: {<<: *si, crossties: 1, crosstie_hook: 135}, expect: {hoop: true}}
  - {name: no frame, given: {<<: *si, beam.frame: none}, expect: {hoop: unknown}}
  - {name: an odd leg is a crosstie, given: &odd {<<: *si, legs: 3, odd_leg: true, alternation_given: true}, expect: {hoop: false}}
  - {name: which is taken to alternate, given: {<<: *odd, alternation_given: false}, expect: {hoop: true}}
