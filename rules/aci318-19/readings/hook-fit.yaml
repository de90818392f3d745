clause: hook-fit
title: Room for a hook's tail
kind: requirement
summary: >-
  A hook stands upright and points to the opposite face. In a column or a wall its tail may run on into the next storey, and
  the beam says so if no such storey is given. In a seismic joint that is known to have none, it must fit the beam's depth.
  Elsewhere, a hook that fits only if it is turned to one side needs a detail that shows so.
constants:
  on_ground: {as_in: 20.5.1.3.1}
  side_hook: {value: 16, meaning: Height of a standard 90-degree hook in bar diameters}
parts:
  - for: termination
    where: ends_in == 'hook'
    defines:
      hook_height:
        value: group.bend_drawn / 2 + db + group.tail_drawn if bar.hook.angle == 90 else group.bend_drawn + 2 * db
        symbol: ℓhook
        meaning: Overall height of the hook
      hook_room_needed:
        value: hook_height + (on_ground if tail_exposure == 'ground' else bar_cover_needed)
        symbol: ℓreq
        meaning: Room that the hook needs, with its cover
  - for: termination
    where: ends_in == 'hook' and not in_joint and hook_room_needed <= to_opposite_corner
    require: hook_room_needed <= to_opposite_face
    says: >-
      The hooks of {the_bars} are {hook_height} long, and need {hook_room_needed} with their cover. Upright, they have
      {to_opposite_face}.
    unmet: undecided
    review: These hooks fit only if they are turned to one side. Show that on the drawing, or use 180-degree hooks or smaller bars.
  - for: termination
    where: ends_in == 'hook' and seismic_joints and joint_ends
    require: hook_room_needed <= to_opposite_face
    says: >-
      The hooks of {the_bars} turn into the joint, and need {hook_room_needed} with their cover. No storey stands beyond it, so
      they have {to_opposite_face}.
    unmet: undecided
    review: Run the column on past the beam and show that on the drawing, or use 180-degree hooks, heads or smaller bars.
  - for: termination
    let:
      may_run_on: {value: in_joint and not (seismic_joints and joint_ends), meaning: The tail may run on along a column or a wall}
    where: ends_in == 'hook' and may_run_on and hook_room_needed > to_opposite_face
    assumes: the column or wall has room for the tails of hooks that are too long for the concrete that is given, as those of {the_bars} are
  - for: termination
    where: in_flange and ends_in == 'hook'
    assumes: the hooks of bars in the flange turn down into an edge beam as deep as this one
  - for: side_bar_end
    let:
      room: {value: "max(span.bw - bar_cover_needed, span.h / 2) - bar_cover_needed", meaning: Room across the web or from mid-depth}
    where: hooked_90 and side_hook * db > room
    assumes: the support has room for the hooks of the side bars, which are too long to lie across the web or upright in it
examples:
  - name: a right angle that just fits
    given: &si {ends_in: hook, in_joint: false, joint_ends: false, db: 25, bar.hook.angle: 90, group.bend_drawn: 150, group.tail_drawn: 300,
      bar_cover_needed: 40, tail_exposure: sheltered, to_opposite_face: 440, to_opposite_corner: 500}
    expect: {status: pass, hook_height: 400}
  - {name: only if it is turned, given: {<<: *si, to_opposite_face: 439, to_opposite_corner: 440}, expect: undecided}
  - {name: not even then, given: {<<: *si, to_opposite_face: 300, to_opposite_corner: 439}, expect: not_applicable}
  - {name: a half turn, given: {<<: *si, bar.hook.angle: 180}, expect: {hook_height: 200}}
  - {name: a hook in the flange, given: &flange {in_flange: true, in_joint: false, ends_in: hook}, expect: {assumes: true}}
  - {name: in the web, given: {<<: *flange, in_flange: false}, expect: {assumes: false}}
  - {name: with no hook, given: {<<: *flange, ends_in: straight}, expect: {assumes: false}}
  - {name: in a column, given: {<<: *si, in_joint: true}, expect: {status: not_applicable}}
  - {name: a straight bar, given: {<<: *si, ends_in: straight}, expect: {status: not_applicable, hook_height: unknown}}
  - name: at the roof of a seismic frame
    given: &roof {<<: *si, in_joint: true, joint_ends: true, beam.seismic_joints: true}
    expect: pass
  - {name: standing out of it, given: {<<: *roof, to_opposite_face: 439}, expect: undecided}
  - {name: elsewhere it may turn down, given: {<<: *roof, in_flange: false, to_opposite_face: 439, beam.seismic_joints: false},
    expect: {status: not_applicable, assumes: true}}
  - name: a column whose storeys are not given
    given: &open {<<: *roof, joint_ends: false, in_flange: false, to_opposite_face: 439}
    expect: {status: not_applicable, assumes: true}
  - {name: the tail stays within the beam's depth, given: {<<: *open, to_opposite_face: 440}, expect: {assumes: false}}
  - {name: a known roof is checked instead, given: {<<: *open, joint_ends: true}, expect: {assumes: false}}
  - {name: and so is a bearing, given: {<<: *open, in_joint: false}, expect: {assumes: false}}
  - name: a side bar's hook that lies across the web
    for: side_bar_end
    given: &side {hooked_90: true, db: 20, span.bw: 400, span.h: 600, bar_cover_needed: 40}
    expect: {assumes: false}
  - {name: too long for that, for: side_bar_end, given: &long {<<: *side, span.bw: 399}, expect: {assumes: true}}
  - {name: but it stands upright, for: side_bar_end, given: {<<: *long, span.h: 720}, expect: {assumes: false}}
  - {name: or not quite, for: side_bar_end, given: {<<: *long, span.h: 719}, expect: {assumes: true}}
  - {name: a straight side bar, for: side_bar_end, given: {<<: *long, hooked_90: false}, expect: {assumes: false}}
  - {name: a tail toward the ground, given: {<<: *si, tail_exposure: ground}, expect: {hook_room_needed: 475}}
