clause: frame-bars
title: Bars that count toward a frame rule
kind: definition
summary: >-
  Toward a minimum area or strength, a bar counts only where it is developed both ways. It need not be developed at a free
  tip or at an end that takes no moment. One bar relieves another only through a Class B lap, or once it is developed itself.
  A strength that sets a demand counts every bar, anchored or not. Either strength
  counts the opposite face's bars where they are in compression.
parts:
  # Where bars must be developed, and which of them are.
  - for: span_end
    defines:
      anchors_bars:
        value: restrained if span.in_frame else built_in and not span.cantilever
        meaning: Sway can put the bars of both faces in tension here
  - for: span
    where: seismic_detailing
    defines:
      held_from:
        value: min((end.x for end in supported_ends if end.anchors_bars), default=inf)
        meaning: The first face at which the bars must be developed
      held_to:
        value: max((end.x for end in supported_ends if end.anchors_bars), default=-inf)
        meaning: The last face at which the bars must be developed
  - for: lap
    where: seismic_detailing
    defines:
      x_taken_over:
        value: x0 if is_class_b else right_bars.developed_from
        symbol: x
        meaning: From where the second group stands in for the first
      holds:
        value: is_class_b and held_from <= x0 and held_to >= x1
        meaning: It is a Class B lap, and both groups are developed beyond it
      carries_whole:
        value: is_class_b and right_bars.area >= left_bars.area and right_bars.developed_to >= x1
        meaning: It is a Class B lap to as much steel, which is developed beyond it
  - for: frame_bar
    let:
      to_left:
        value: group.developed_from <= x or (reaches_left and span.held_from > span.x)
        meaning: The bars are anchored to the left
      x_relieved:
        value: max((lap.x_taken_over for lap in overlaps if lap.x_taken_over <= x1), default=x)
        symbol: x
        meaning: Where the last of the bars that overlap them is developed
      # Midway along a lap neither group need be developed alone. The first counts until the second does.
      in_full_lap:
        value: any(lap.carries_whole and lap.x0 <= x < lap.right_bars.developed_from for lap in overlaps)
        meaning: A Class B lap carries the bars on past the section
      to_right:
        value: group.developed_to >= max(x, x_relieved) or in_full_lap or (reaches_right and span.held_to < span.x)
        meaning: The bars are anchored to the right
    defines:
      anchored: {value: to_left and to_right, meaning: The bars are anchored on both sides of the section}
      As_lost:
        symbol: ΔAs
        meaning: Area that a lap to less steel does not carry on
        cases:
          - if: x < group.whole_from
            then: group.lost_left
          - if: x > group.whole_to
            then: group.lost_right
          - else: 0
  - for: [joint, frame_section]
    defines:
      As_top:
        value: sum(bars.area - bars.As_lost for bars in top_groups if bars.anchored)
        symbol: "As,top"
        meaning: Anchored top steel
      As_bottom:
        value: sum(bars.area - bars.As_lost for bars in bottom_groups if bars.anchored)
        symbol: "As,bot"
        meaning: Anchored bottom steel
  # Strengths that must reach a minimum count the anchored bars alone.
  - for: [joint, frame_section]
    where: span.in_ductile_frame
    let:
      least_top: {value: "min((bars.d for bars in top_groups if bars.anchored), default=top.d)", symbol: d, meaning: Least depth}
      least_bottom:
        value: min((bars.d for bars in bottom_groups if bars.anchored), default=bottom.d)
        symbol: d
        meaning: Least depth
      d_top: {value: top.d if As_top >= top.As else least_top, symbol: d, meaning: Depth of the anchored top bars}
      d_bottom:
        value: bottom.d if As_bottom >= bottom.As else least_bottom
        symbol: d
        meaning: Depth of the anchored bottom bars
    defines:
      Mn_hogging:
        value: doubly_reinforced(As_top, d_top, As_bottom, span.h - d_bottom, span.hogging, materials)
        symbol: Mn−
        meaning: Negative moment strength of the anchored bars
      Mn_sagging:
        value: doubly_reinforced(As_bottom, d_bottom, As_top, span.h - d_top, span.sagging, materials)
        symbol: Mn+
        meaning: Positive moment strength of the anchored bars
  # Strengths that set a demand count every bar, and both sides of a lap where each is developed at the face.
  - for: lap
    where: seismic_detailing
    defines:
      both_from: {value: x0 + right_bars.left_end.l_end, symbol: x1, meaning: Where both groups are first developed}
      both_to: {value: x1 - left_bars.right_end.l_end, symbol: x2, meaning: Where both are last developed}
      As_hidden: {value: "min(left_bars.area, right_bars.area)", symbol: As, meaning: The group that the lap leaves uncounted}
      hidden_top: {value: As_hidden if face == 'top' else 0, symbol: As, meaning: That area if it is top steel}
      hidden_bottom: {value: As_hidden - hidden_top, symbol: As, meaning: That area if it is bottom steel}
  - for: joint
    defines:
      top_extra:
        value: sum(lap.hidden_top for lap in laps_across if lap.both_from <= x <= lap.both_to)
        symbol: ΔAs
        meaning: Lapped top bars that are developed beside the others
      bottom_extra:
        value: sum(lap.hidden_bottom for lap in laps_across if lap.both_from <= x <= lap.both_to)
        symbol: ΔAs
        meaning: Lapped bottom bars that are developed beside the others
  - for: joint
    where: any(not lap.both_from <= x <= lap.both_to for lap in laps_across)
    assumes: bars that are lapped across the face of a joint count once in its end moments, since they are not both developed there
  - for: joint
    where: span.in_ductile_frame
    let:
      all_top: {value: top.As + top_extra if top_extra > 0 else top.As, symbol: As, meaning: All the top steel}
      all_bottom: {value: bottom.As + bottom_extra if bottom_extra > 0 else bottom.As, symbol: As, meaning: All the bottom steel}
    defines:
      Mn_top:
        value: doubly_reinforced(all_top, top.d, bottom.As, span.h - bottom.d, span.hogging, materials)
        symbol: Mn−
        meaning: Negative moment strength at the face, with all the bars
      Mn_bottom:
        value: doubly_reinforced(all_bottom, bottom.d, top.As, span.h - top.d, span.sagging, materials)
        symbol: Mn+
        meaning: Positive moment strength at the face, with all the bars
  - for: span
    where: in_ductile_frame or gravity_member
    defines:
      Mn_joint:
        value: max((max(joint.Mn_top, joint.Mn_bottom) for joint in joints), default=0)
        symbol: "Mn,max"
        meaning: Greatest moment strength at either joint
  - for: span
    where: seismic_detailing and not cantilever
    defines:
      through_bars:
        value: bars_through_span(steel, place)
        meaning: The bars that run from face to face
        formerly: frame_strands
      As_bottom_most: {value: "most_steel(steel, place, 'bottom')", symbol: "As,max", meaning: Greatest bottom steel in the span}
  - for: continuous_bars
    where: seismic_detailing
    let:
      lapped_left: {value: any(lap.holds and lap.x0 <= span.x0 for lap in end_laps), meaning: A full lap crosses the left face}
      lapped_right: {value: any(lap.holds and lap.x1 >= span.x1 for lap in end_laps), meaning: One crosses the right face}
    defines:
      ends_developed:
        value: all(bar.developed or (lapped_left if bar.x < span.x else lapped_right) for bar in anchorages)
        meaning: At each face the bars are developed, or a full lap carries them on
  - for: continuous_bars
    where: seismic_detailing
    let:
      # Each face is either developed, or lies outside the length from held_from to held_to.
      developed:
        value: all(bar.developed or not bar.span.held_from <= bar.x <= bar.span.held_to for bar in anchorages)
        meaning: The bars are developed at each face that takes moment
    defines:
      continuous:
        value: class_b_laps and (developed or ends_developed)
        meaning: The bars are anchored and any laps in them are Class B
  - for: span_end
    where: span.gravity_member and not anchors_bars and (restrained or span.cantilever)
    assumes: sway puts no bottom bar in tension at {the_support}, so those of 18.14.3.2 need only reach its face
  - for: span
    where: yields and flange in ('T', 'L')
    assumes: the slab's own bars add nothing to the negative moments that chapter 18 takes as demands; draw them with `spread` to count them
  - for: joint
    where: has_side_bars and span.in_ductile_frame and count(bar for bar in side_bars) > 0
    assumes: side bars add to none of the moment strengths that 18.4.2.2 and 18.6.3.2 compare; list them under `bars` to count them
examples:
  - name: a restrained end of a frame
    for: span_end
    given: &end {restrained: true, built_in: false, span.in_frame: true, span.cantilever: false}
    expect: {anchors_bars: true}
  - {name: a gravity beam over a girder, for: span_end, given: {<<: *end, span.in_frame: false}, expect: {anchors_bars: false}}
  - name: a gravity beam at a column
    for: span_end
    given: {<<: *end, span.in_frame: false, built_in: true}
    expect: {anchors_bars: true}
  - name: the root of a cantilever
    for: span_end
    given: {<<: *end, span.in_frame: false, built_in: true, span.cantilever: true}
    expect: {anchors_bars: false}
  - name: one end is held
    for: span
    given: {beam.seismic_detailing: true, cantilever: false, supported_ends: [{x: 200, anchors_bars: true},
      {x: 6200, anchors_bars: false}]}
    expect: {held_from: 200, held_to: 200, through_bars: unknown}
  - name: both are
    for: span
    given: {beam.seismic_detailing: true, supported_ends: [{x: 200, anchors_bars: true}, {x: 6200, anchors_bars: true}]}
    expect: {held_from: 200, held_to: 6200}
  - name: no seismic detailing
    for: span
    given: {beam.seismic_detailing: false, in_ductile_frame: false, gravity_member: false}
    expect: {held_from: unknown, through_bars: unknown, Mn_joint: unknown}
  - name: just developed both ways
    for: frame_bar
    given: &bar {x: 1000, group.developed_from: 1000, group.developed_to: 1000, reaches_left: true, reaches_right: true,
      span.x: 3200, span.held_from: 200, span.held_to: 6200, x1: 1800, overlaps: []}
    expect: {anchored: true}
  - {name: relieved in time, for: frame_bar, given: {<<: *bar, overlaps: [{x_taken_over: 1000, carries_whole: false}]}, expect: {anchored: true}}
  - {name: relieved too late, for: frame_bar, given: {<<: *bar, overlaps: [{x_taken_over: 1800, carries_whole: false}]}, expect: {anchored: false}}
  - name: the next length judges a later relief
    for: frame_bar
    given: {<<: *bar, overlaps: [{x_taken_over: 1801, carries_whole: false}]}
    expect: {anchored: true}
  - name: a full lap
    for: lap
    given: &lap {beam.seismic_detailing: true, x0: 1000, is_class_b: true, right_bars.developed_from: 1700}
    expect: {x_taken_over: 1000}
  - {name: a shorter overlap, for: lap, given: {<<: *lap, is_class_b: false}, expect: {x_taken_over: 1700}}
  - {name: outside chapter 18, for: lap, given: {<<: *lap, beam.seismic_detailing: false}, expect: {x_taken_over: unknown}}
  - {name: short on the left, for: frame_bar, given: {<<: *bar, group.developed_from: 1001}, expect: {anchored: false}}
  - {name: short on the right, for: frame_bar, given: {<<: *bar, group.developed_to: 999}, expect: {anchored: false}}
  - name: into a pinned left end
    for: frame_bar
    given: {<<: *bar, group.developed_from: 1001, span.held_from: 6200}
    expect: {anchored: true}
  - name: into a pinned right end
    for: frame_bar
    given: {<<: *bar, group.developed_to: 999, span.held_to: 200}
    expect: {anchored: true}
  - name: stopping short of a pinned end
    for: frame_bar
    given: {<<: *bar, group.developed_to: 999, span.held_to: 200, reaches_right: false}
    expect: {anchored: false}
  - name: light steel leaves the opposite bars out of compression
    for: frame_section
    given: &light {beam.fc: 28, beam.fy: 420, beam.frame: special, span.in_ductile_frame: true, span.bw: 300, span.h: 600,
      span.hf: 0, span.b_effective: 300, span.centroid: 300, top.As: 800, top.d: 540, bottom.As: 400, bottom.d: 540,
      top_groups: [{area: 400, d: 560, anchored: true, As_lost: 0}, {area: 400, d: 520, anchored: true, As_lost: 0}],
      bottom_groups: [{area: 200, d: 560, anchored: true, As_lost: 0}, {area: 200, d: 520, anchored: true, As_lost: 0}]}
    expect: {As_top: 800, As_bottom: 400, Mn_hogging: 173.53, Mn_sagging: 88.744}
  - name: only anchored bars count, at the least depth
    for: joint
    given: {<<: *light, laps_across: [],
      top_groups: [{area: 400, d: 560, anchored: false}, {area: 400, d: 520, anchored: true, As_lost: 0}],
      bottom_groups: [{area: 200, d: 560, anchored: false}, {area: 200, d: 520, anchored: true, As_lost: 0}]}
    expect: {As_top: 400, Mn_hogging: 85.384, Mn_sagging: 43.186, Mn_top: 173.53, Mn_bottom: 88.744}
  # The compression bars yield and carry 396.2 kN, so a = 197.5 mm: 1409.8 × (540 − 98.7) + 396.2 × 480.
  - name: heavy steel counts its compression bars
    for: joint
    given: {<<: *light, laps_across: [], top.As: 4300, bottom.As: 1000}
    expect: {Mn_top: 812.3}
  - name: outside a frame
    for: joint
    given: {<<: *light, span.in_ductile_frame: false}
    expect: {Mn_top: unknown, Mn_sagging: unknown}
  - name: the strongest joint
    for: span
    given: {in_ductile_frame: true, joints: [{Mn_top: 300, Mn_bottom: 200}, {Mn_top: 250, Mn_bottom: 320}]}
    expect: {Mn_joint: 320}
  - {name: no joints, for: span, given: {in_ductile_frame: false, gravity_member: true, joints: []}, expect: {Mn_joint: 0}}
  - name: undeveloped only at a pinned end
    for: continuous_bars
    given: &through {beam.seismic_detailing: true, class_b_laps: true, anchorages: [{x: 200, developed: true,
      span.held_from: 200, span.held_to: 200}, {x: 6200, developed: false, span.held_from: 200, span.held_to: 200}]}
    expect: {continuous: true}
  - name: undeveloped at a joint
    for: continuous_bars
    given: {<<: *through, ends_developed: false, anchorages: [{x: 200, developed: false, span.held_from: 200, span.held_to: 200}]}
    expect: {continuous: false}
  - {name: a short lap, for: continuous_bars, given: {<<: *through, class_b_laps: false}, expect: {continuous: false}}
  - name: no seismic detailing
    for: continuous_bars
    given: {<<: *through, beam.seismic_detailing: false}
    expect: {continuous: unknown}
  - name: starting short of a pinned end
    for: frame_bar
    given: {<<: *bar, group.developed_from: 1001, span.held_from: 6200, reaches_left: false}
    expect: {anchored: false}
  - {name: a cantilever, for: span, given: {beam.seismic_detailing: true, cantilever: true}, expect: {through_bars: unknown}}
  - name: just clear of two laps to less steel
    for: frame_bar
    given: &thinned {x: 1000, group.whole_from: 1000, group.whole_to: 1000, group.lost_left: 200, group.lost_right: 100}
    expect: {As_lost: 0}
  - {name: in the left one, for: frame_bar, given: {<<: *thinned, group.whole_from: 1001}, expect: {As_lost: 200}}
  - {name: in the right one, for: frame_bar, given: {<<: *thinned, group.whole_to: 999}, expect: {As_lost: 100}}
  - name: what such a lap does not carry is left out
    for: frame_section
    given: {top_groups: [{area: 600, anchored: true, As_lost: 200}], bottom_groups: [{area: 600, anchored: true, As_lost: 100}]}
    expect: {As_top: 400, As_bottom: 500}
  - name: midway along a full lap
    for: frame_bar
    given: {<<: *bar, group.developed_to: 999, overlaps: [&full {x_taken_over: 500, carries_whole: true, x0: 500, right_bars.developed_from: 1001}]}
    expect: {anchored: true}
  - name: where the other group counts instead
    for: frame_bar
    given: {<<: *bar, group.developed_to: 999, overlaps: [{<<: *full, right_bars.developed_from: 1000}]}
    expect: {anchored: false}
  - name: a lap that carries all the steel
    for: lap
    given: &whole {beam.seismic_detailing: true, is_class_b: true, left_bars.area: 600, right_bars.area: 600, x1: 2000,
      right_bars.developed_to: 2000}
    expect: {carries_whole: true}
  - {name: too short, for: lap, given: {<<: *whole, is_class_b: false}, expect: {carries_whole: false}}
  - {name: to less steel, for: lap, given: {<<: *whole, right_bars.area: 599}, expect: {carries_whole: false}}
  - {name: to a stub, for: lap, given: {<<: *whole, right_bars.developed_to: 1999}, expect: {carries_whole: false}}
  - name: a lap of 2000 with development lengths of 800 and 900
    for: lap
    given: &long {beam.seismic_detailing: true, face: top, x0: 5000, x1: 7000, is_class_b: true, held_from: 5000, held_to: 7000,
      left_bars: {area: 600, right_end.l_end: 900}, right_bars: {area: 400, left_end.l_end: 800}}
    expect: {both_from: 5800, both_to: 6100, hidden_top: 400, hidden_bottom: 0, holds: true}
  - {name: at the bottom, for: lap, given: {<<: *long, face: bottom}, expect: {hidden_top: 0, hidden_bottom: 400}}
  - {name: short of Class B, for: lap, given: {<<: *long, is_class_b: false}, expect: {holds: false}}
  - {name: from a stub, for: lap, given: {<<: *long, held_from: 5001}, expect: {holds: false}}
  - {name: to a stub, for: lap, given: {<<: *long, held_to: 6999}, expect: {holds: false}}
  - {name: in a gravity beam, for: lap, given: {<<: *long, beam.seismic_detailing: false}, expect: {both_from: unknown}}
  - name: both sides of a lap are developed at the face
    for: joint
    given: &both {<<: *light, beam.has_side_bars: false, top.As: 400, bottom.As: 200, x: 6000,
      laps_across: [{both_from: 6000, both_to: 6000, hidden_top: 400, hidden_bottom: 200}]}
    expect: {Mn_top: 173.53, Mn_bottom: 88.744, assumes: false}
  - {name: one is not, for: joint, given: {<<: *both, x: 6001}, expect: {top_extra: 0, bottom_extra: 0, assumes: true}}
  - name: a full lap carries the bars past the right face
    for: continuous_bars
    given: &onward {<<: *through, span: {x0: 200, x: 3200, x1: 6200}, end_laps: [{holds: true, x0: 5000, x1: 6200}],
      anchorages: [{x: 200, developed: true}, {x: 6200, developed: false, span.held_from: 200, span.held_to: 6200}]}
    expect: {continuous: true}
  - {name: a short one, for: continuous_bars, given: {<<: *onward, end_laps: [{holds: false}]}, expect: {ends_developed: false}}
  - name: one at the other face
    for: continuous_bars
    given: &other {<<: *onward, end_laps: [{holds: true, x0: 200, x1: 1400}]}
    expect: {ends_developed: false}
  - name: which serves there
    for: continuous_bars
    given: {<<: *other, anchorages: [{x: 200, developed: false}]}
    expect: {ends_developed: true}
  - {name: as the first does not, for: continuous_bars, given: {<<: *onward, anchorages: [{x: 200, developed: false}]}, expect: {ends_developed: false}}
  - {name: a short one there, for: continuous_bars, given: {<<: *other, end_laps: [{holds: false}], anchorages: [{x: 200, developed: false}]},
    expect: {ends_developed: false}}
  - {name: nothing is asked of a gravity beam, for: continuous_bars, given: {beam.seismic_detailing: false}, expect: {ends_developed: unknown}}
  - name: the root of an overhang in category D
    for: span_end
    given: &root {span.gravity_member: true, span.cantilever: true, anchors_bars: false, restrained: false}
    expect: {assumes: true}
  - {name: an end bearing, for: span_end, given: &seat {<<: *root, span.cantilever: false}, expect: {assumes: false}}
  - {name: an inner girder, for: span_end, given: &inner {<<: *seat, restrained: true}, expect: {assumes: true}}
  - {name: a column, for: span_end, given: {<<: *inner, anchors_bars: true}, expect: {assumes: false}}
  - {name: below category D, for: span_end, given: {<<: *root, span.gravity_member: false}, expect: {assumes: false}}
  - {name: a slab on a span that yields, for: span, given: {yields: true, flange: L}, expect: {assumes: true}}
  - {name: no slab, for: span, given: {yields: true, flange: none}, expect: {assumes: false}}
  - {name: on its overhang, for: span, given: {yields: false, flange: T}, expect: {assumes: false}}
  - name: side bars at a joint
    for: joint
    given: &sides {beam.has_side_bars: true, span.in_ductile_frame: true, laps_across: [], side_bars: [{db: 20}]}
    expect: {assumes: true}
  - {name: that stop short of it, for: joint, given: {<<: *sides, side_bars: []}, expect: {assumes: false}}
  - {name: in a gravity beam, for: joint, given: {<<: *sides, span.in_ductile_frame: false}, expect: {assumes: false}}
