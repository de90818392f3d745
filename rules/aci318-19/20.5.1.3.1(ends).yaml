clause: 20.5.1.3.1(ends)
title: Cover at the ends of bars and over hooks
kind: requirement
summary: The end of a bar, and the tail of its hook, need the same cover as the rest of it.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-20.md (that cover is measured to the outermost steel)
formerly: [7.7.1]
parts:
  - for: termination
    where: at_concrete_end and not precast
    require: end_cover >= bar_cover_needed
    says: "{the_bars} end {end_cover} from the end of the concrete. They need a cover of {bar_cover_needed}."
  - for: termination
    where: at_concrete_end and precast
    require: end_cover >= bar_cover_needed
    says: "{the_bars} end {end_cover} from the end of the concrete. Cast in place, they would need {bar_cover_needed}."
    unmet: undecided
    review: The end cover is less than cast-in-place concrete needs; check it against the table for plant-cast members.
  - for: side_bar_end
    where: not precast
    require: end_cover >= bar_cover_needed
    says: The side bars end {end_cover} from the end of the concrete. They need a cover of {bar_cover_needed}.
  - for: side_bar_end
    where: precast
    require: end_cover >= bar_cover_needed
    says: The side bars end {end_cover} from the end of the concrete. Cast in place, they would need {bar_cover_needed}.
    unmet: undecided
    review: The end cover is less than cast-in-place concrete needs; check it against the table for plant-cast members.
  - for: termination
    where: ends_in == 'hook' and not in_joint
    require: hook_room_needed <= to_opposite_corner
    says: >-
      The hooks of {the_bars} are {hook_height} long, and need {hook_room_needed} with their cover. Even turned toward the far
      corner of the section they have {to_opposite_corner}.
  - for: termination
    where: support_cover < inf and not precast
    require: support_cover >= bar_cover_needed
    says: In {the_support}, {the_bars} have a side cover of {support_cover}. They need {bar_cover_needed}.
examples:
  - name: just covered
    for: termination
    given: &si {support_cover: inf, beam.precast: false, at_concrete_end: true, ends_in: straight, end_cover: 40, bar_cover_needed: 40}
    expect: pass
  - {name: just short of cover, for: termination, given: {<<: *si, end_cover: 39.9}, expect: fail}
  - {name: precast and covered, for: termination, given: {<<: *si, beam.precast: true}, expect: pass}
  - {name: precast with less, for: termination, given: {<<: *si, beam.precast: true, end_cover: 39.9}, expect: undecided}
  - {name: the concrete runs on, for: termination, given: {<<: *si, at_concrete_end: false}, expect: not_applicable}
  - name: a hook that just fits
    for: termination
    given: &hook {support_cover: inf, at_concrete_end: false, ends_in: hook, in_joint: false, hook_room_needed: 440, to_opposite_corner: 440}
    expect: pass
  - {name: one that does not, for: termination, given: {<<: *hook, to_opposite_corner: 439}, expect: fail}
  - {name: its tail runs into a column, for: termination, given: {<<: *hook, in_joint: true}, expect: not_applicable}
  - name: side bars just covered
    for: side_bar_end
    given: &side {beam.precast: false, end_cover: 40, bar_cover_needed: 40}
    expect: pass
  - {name: side bars short of cover, for: side_bar_end, given: {<<: *side, end_cover: 39.9}, expect: fail}
  - {name: precast side bars covered, for: side_bar_end, given: {<<: *side, beam.precast: true}, expect: pass}
  - {name: precast side bars with less, for: side_bar_end, given: {<<: *side, beam.precast: true, end_cover: 39.9}, expect: undecided}
  - {name: side cover in a support, for: termination, given: &held {<<: *si, support_cover: 40}, expect: pass}
  - {name: too little, for: termination, given: {<<: *held, support_cover: 39.9}, expect: fail}
  - {name: a precast beam's is left to its table, for: termination, given: {<<: *held, support_cover: 30, beam.precast: true}, expect: pass}
