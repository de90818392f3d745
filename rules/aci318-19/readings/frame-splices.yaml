clause: frame-splices
title: How far a splice lies from where the beam may yield
kind: definition
summary: >-
  The distance runs from the nearest end of a splice to a support's face or a named yield section. A splice inside a support
  has none. A splice that lies wholly out on a cantilever is no splice of the frame. An overlap in the clear span is a
  splice, whatever the moment, if the other bars there fall short of 18.6.3.1 or 18.6.3.2. An overlap that is not declared is
  no splice if a full, well placed lap to as much other steel carries one group on, and that group alone meets the moment. Side bars are spliced where torsion needs it.
constants:
  shear_share_a: {as_in: 9.7.3.5}
parts:
  - for: [lap, overlap]
    where: frame == 'special'
    defines:
      to_hinge:
        value: to_yield_section(span.place, layout, x0, x1)
        symbol: ℓs
        meaning: From the lap to the nearest joint or section that may yield
      zones: {value: "zones_between(stirrups, x0, x1)", meaning: The stirrups along the lap}
      s_step: {value: "widest_step(stirrups, x0, x1)", symbol: s, meaning: Widest step from one zone to the next}
      # Stirrups that are not hoops count as none, and so as infinitely far apart. No hoop reaches into the flange.
      s_widest:
        value: inf if in_flange else max(max(zone.s if zone.hoop else inf for zone in zones), s_step)
        symbol: s
        meaning: Widest hoop spacing along the lap
  - for: span
    where: frame == 'special' and in_frame
    defines:
      overlaps: {value: "find_overlaps(steel, place)", meaning: The overlaps in the clear span}
  - for: overlap
    defines:
      Mn_through:
        value: doubly_reinforced(section.As, section.d, 0 * section.As, section.d, section.shape, materials)
        symbol: Mn
        meaning: Moment strength of the bars that run on through the overlap
      others_fall_short:
        value: section.As < section.As_min or Mn_through < span.Mn_least
        meaning: Those bars alone have too little area or strength
      keeps_minimum:
        value: others_fall_short and not any(lap.is_splice for lap in laps)
        meaning: The overlap is a splice only because the minimum steel relies on it
  # An extra bar may happen to begin beside bars that another lap carries on.
  - for: bar_end
    where: frame == 'special' and (staggered or declared_lap)
    defines:
      full_overlaps: {value: "overlaps_at_end(steel, search)", meaning: Its overlaps with as much steel or more}
      As_carried:
        value: max((min(lap.left_bars.area, lap.right_bars.area) for lap in full_overlaps if lap.sound), default=0)
        symbol: As
        meaning: Steel that a sound lap carries on
      may_stop:
        value: As_carried > 0 or not in_tension_zone or Vu <= shear_share_a * phi_Vn
        meaning: A sound lap carries the bars on, or the shear lets them stop here
  - for: lap
    where: frame == 'special'
    let:
      continuity_relies: {value: not span.cantilever and continuity_needs_it, meaning: The continuous bars may rely on the overlap}
      others_suffice:
        value: any(end.As_carried > section.As_required for end in ends)
        meaning: The soundly lapped bars alone carry the moment along the overlap
      ends_stand:
        value: all(end.may_stop and length >= end.run_to_stand_alone for end in ends)
        meaning: The extra bars are cut off as 9.7.3 asks
    defines:
      sound:
        value: length >= l_class_b and to_hinge >= clearance and s_widest <= s_most
        meaning: The overlap is long enough, and placed and confined as a special frame needs
      relieved:
        value: not (declared or sound or continuity_relies) and others_suffice and ends_stand
        meaning: Another lap carries the bars on, so this overlap need pass no force
  # Laps of side bars.
  - for: cage_bar
    where: frame == 'special' and place == 'side'
    defines:
      full_from: {value: start + at_start.l_anchor, symbol: x1, meaning: Where the side bars are first developed}
      full_to: {value: end - at_end.l_anchor, symbol: x2, meaning: Where they are last developed}
  - for: cage_bar
    where: frame == 'special' and place == 'side' and lap > 0
    let:
      other_serves:
        value: any(b.full_from <= lap_start and b.full_to >= lap_end for b in lapped_to)
        meaning: The other set is developed all along the overlap
    defines:
      hands_over:
        value: not (other_serves or (full_from <= lap_start and full_to >= lap_end))
        meaning: Neither set is developed all along the overlap
  - for: cage_bar
    where: frame == 'special'
    defines:
      spliced:
        value: place == 'side' and lap > 0 and ((twisted and hands_over) or (counts and not counts_alone))
        meaning: These side bars hand their share of torsion to another set
      lap_from: {value: "max(start, max((b.start for b in lapped_to), default=start))", symbol: x1, meaning: Start of the lap}
  - for: segment
    where: frame == 'special' and has_lapped_side_bars and has_torsion
    defines:
      side_bars_spliced:
        value: span.in_frame and near_torsion and any(bars.spliced for bars in cage.bars)
        meaning: Torsion relies on a lap of side bars
  - for: segment
    where: frame == 'special' and has_lapped_side_bars and has_torsion and side_bars_spliced
    defines:
      lap_x0: {value: min(bars.lap_from for bars in cage.bars if bars.spliced), symbol: x1, meaning: Start of the lap}
      lap_x1: {value: max(bars.lap_from + bars.lap for bars in cage.bars if bars.spliced), symbol: x2, meaning: End of the lap}
      lap_step: {value: "widest_step(stirrups, lap_x0, lap_x1)", symbol: s, meaning: Widest step from one zone to the next}
      side_lap_zones: {value: "zones_between(stirrups, lap_x0, lap_x1)", meaning: The stirrups along the lap}
      side_lap_to_hinge:
        value: to_yield_section(span.place, layout, lap_x0, lap_x1)
        symbol: ℓs
        meaning: From the lap to the nearest joint or section that may yield
      side_lap_spacing:
        value: max(max(each.s if each.hoop else inf for each in side_lap_zones), lap_step)
        symbol: s
        meaning: Widest hoop spacing along the lap
  - for: beam
    where: frame == 'special' and has_lapped_side_bars
    assumes: side bars that overlap where torsion does not need it are skin bars, whose laps 18.6.3.3 does not limit
  - for: coupler
    where: seismic_detailing
    defines:
      to_hinge:
        value: to_yield_section(span.place, layout, x, x)
        symbol: ℓs
        meaning: From the splice to the nearest joint or section that may yield
      special_splice:
        value: span.may_yield or (frame == 'special' and (span.in_frame or in_support))
        meaning: The splice must suit a special moment frame
  - for: lap
    where: frame == 'special' and span.cantilever and to_hinge > 0 and is_splice
    assumes: an overhang does not yield, so its laps need neither the hoops nor the distance from the joint of 18.6.3.3
  - for: coupler
    where: span.cantilever and not in_support and (frame == 'special' or high_category)
    assumes: an overhang does not yield, so 18.2.7 and 18.2.8 limit neither the kind nor the place of its couplers and welds
examples:
  - {name: a lap outside a special frame, for: lap, given: {beam.frame: ordinary}, expect: {to_hinge: unknown}}
  - {name: a lap needs its span, for: lap, given: {beam.frame: special}, expect: {to_hinge: unknown}}
  - name: a coupler in a special frame
    for: coupler
    given: &si {beam.seismic_detailing: true, beam.frame: special, span.in_frame: true, span.may_yield: false, in_support: false}
    expect: {special_splice: true}
  - {name: on its overhang, for: coupler, given: {<<: *si, span.in_frame: false}, expect: {special_splice: false}}
  - name: in the joint beside the overhang
    for: coupler
    given: {<<: *si, span.in_frame: false, in_support: true}
    expect: {special_splice: true}
  - {name: an intermediate frame, for: coupler, given: {<<: *si, beam.frame: intermediate}, expect: {special_splice: false}}
  - name: a gravity beam that may yield
    for: coupler
    given: {<<: *si, beam.frame: none, span.may_yield: true}
    expect: {special_splice: true}
  - {name: no seismic detailing, for: coupler, given: {<<: *si, beam.seismic_detailing: false}, expect: {to_hinge: unknown}}
  - name: the other bars just suffice
    for: overlap
    given: &overlap {beam.frame: special, section.As: 800, section.As_min: 800, Mn_through: 100, span.Mn_least: 100, laps: []}
    expect: {keeps_minimum: false}
  - {name: too little area, for: overlap, given: &needed {<<: *overlap, section.As_min: 801}, expect: {keeps_minimum: true}}
  - {name: too little strength, for: overlap, given: {<<: *overlap, Mn_through: 99}, expect: {keeps_minimum: true}}
  - {name: a splice already, for: overlap, given: {<<: *needed, laps: [{is_splice: true}]}, expect: {keeps_minimum: false}}
  - {name: a span of a special frame, for: span, given: {beam.frame: special, in_frame: true}, expect: {overlaps: unknown}}
  - {name: a cantilever, for: span, given: {beam.frame: special, in_frame: false}, expect: {overlaps: unknown}}
  - {name: a span of another frame, for: span, given: {beam.frame: ordinary}, expect: {overlaps: unknown}}
  - {name: hoops along a lap, for: lap, given: &lap {beam.frame: special, zones: [{hoop: true, s: 100}], s_step: 0, in_flange: false},
    expect: {s_widest: 100}}
  - {name: in the flange, for: lap, given: {<<: *lap, in_flange: true}, expect: {s_widest: inf}}
  - {name: a wider step between zones, for: lap, given: {<<: *lap, s_step: 120}, expect: {s_widest: 120}}
  - {name: stirrups that are not hoops, for: lap, given: {<<: *lap, zones: [{hoop: false, s: 100}]}, expect: {s_widest: inf}}
  - name: a sound lap
    for: lap
    given: &sound {beam.frame: special, length: 900, l_class_b: 900, to_hinge: 1200, clearance: 1200, s_widest: 100, s_most: 100,
      declared: false, span.cantilever: false, continuity_needs_it: false,
      section.As_required: 599, ends: [&carried {As_carried: 600, may_stop: true, run_to_stand_alone: 900}, {<<: *carried, As_carried: 0}]}
    expect: {sound: true, relieved: false}
  - {name: a short one, for: lap, given: {<<: *sound, length: 899}, expect: {sound: false}}
  - {name: a loosely confined one, for: lap, given: {<<: *sound, s_widest: 101}, expect: {sound: false}}
  - {name: one in a hinge beside it, for: lap, given: &near {<<: *sound, to_hinge: 1199}, expect: {sound: false, relieved: true}}
  - {name: unless it is declared, for: lap, given: {<<: *near, declared: true}, expect: {relieved: false}}
  - {name: or continuity needs it, for: lap, given: {<<: *near, continuity_needs_it: true}, expect: {relieved: false}}
  - {name: or the moment does, for: lap, given: {<<: *near, section.As_required: 600}, expect: {relieved: false}}
  - {name: or a bar may not stop, for: lap, given: {<<: *near, ends: [*carried, {<<: *carried, may_stop: false}]}, expect: {relieved: false}}
  - {name: or it runs on too little, for: lap, given: {<<: *near, length: 899}, expect: {relieved: false}}
  - name: an end in a sound lap
    for: bar_end
    given: &end {beam.frame: special, staggered: true, in_tension_zone: true, Vu: 201, phi_Vn: 300,
      full_overlaps: [{sound: false}, {sound: true, left_bars.area: 600, right_bars.area: 800}]}
    expect: {As_carried: 600, may_stop: true}
  - {name: an end in none, for: bar_end, given: &free {<<: *end, full_overlaps: []}, expect: {As_carried: 0, may_stop: false}}
  - {name: under low shear, for: bar_end, given: {<<: *free, Vu: 200}, expect: {may_stop: true}}
  - {name: out of tension, for: bar_end, given: {<<: *free, in_tension_zone: false}, expect: {may_stop: true}}
  - name: side bars that count by their lap
    for: cage_bar
    given: &side {beam.frame: special, place: side, twisted: true, lap: 900, hands_over: false,
      counts: true, counts_alone: false, start: 0, lapped_to: [{start: 2000}]}
    expect: {spliced: true, lap_from: 2000}
  - {name: side bars that need none, for: cage_bar, given: {<<: *side, lap: 0, lapped_to: []}, expect: {spliced: false, lap_from: 0}}
  - {name: main bars, for: cage_bar, given: {<<: *side, place: top}, expect: {spliced: false}}
  - name: hoops along a lap of side bars
    for: segment
    given: &length {beam.frame: special, beam.has_lapped_side_bars: true, beam.has_torsion: true,
      span.in_frame: true, near_torsion: true, lap_step: 0,
      cage.bars: [{spliced: true, lap_from: 2000, lap: 900}, {spliced: false}], side_lap_zones: [{hoop: true, s: 100}]}
    expect: {side_bars_spliced: true, lap_x0: 2000, lap_x1: 2900, side_lap_spacing: 100}
  - {name: open stirrups along it, for: segment, given: {<<: *length, side_lap_zones: [{hoop: false, s: 100}]}, expect: {side_lap_spacing: inf}}
  - {name: no such lap, for: segment, given: {<<: *length, cage.bars: [{spliced: false}]}, expect: {side_bars_spliced: false, lap_x0: unknown}}
  - {name: far from the torque, for: segment, given: {<<: *length, near_torsion: false}, expect: {side_bars_spliced: false}}
  - {name: on a cantilever, for: segment, given: {<<: *length, span.in_frame: false}, expect: {side_bars_spliced: false}}
  - {name: no torque, for: segment, given: {<<: *length, beam.has_torsion: false}, expect: {side_bars_spliced: unknown, lap_x0: unknown}}
  - {name: another frame, for: segment, given: {<<: *length, beam.frame: ordinary}, expect: {side_bars_spliced: unknown, lap_x0: unknown}}
  - {name: a long lap in the span, for: cage_bar, given: &long {<<: *side, counts_alone: true, hands_over: true}, expect: {spliced: true}}
  - {name: past the torque, for: cage_bar, given: {<<: *long, twisted: false}, expect: {spliced: false}}
  - {name: side bars that do not count, for: cage_bar, given: {<<: *side, counts: false}, expect: {spliced: false}}
  - {name: in another frame, for: cage_bar, given: {<<: *side, beam.frame: ordinary}, expect: {spliced: unknown}}
  - {name: an end in a declared lap, for: bar_end, given: {<<: *end, staggered: false, declared_lap: true}, expect: {As_carried: 600}}
  - {name: an end alone, for: bar_end, given: {<<: *end, staggered: false, declared_lap: false}, expect: {As_carried: unknown}}
  - {name: an end in another frame, for: bar_end, given: {<<: *end, beam.frame: ordinary}, expect: {As_carried: unknown}}
  - {name: an overlap on a cantilever, for: lap, given: {<<: *near, span.cantilever: true, continuity_needs_it: true}, expect: {relieved: true}}
  - {name: one in another frame, for: lap, given: {<<: *near, beam.frame: ordinary}, expect: {relieved: unknown}}
  - {name: whole skin bars, for: beam, given: {frame: special, has_lapped_side_bars: false}, expect: {assumes: false}}
  - {name: lapped skin bars, for: beam, given: {frame: special, has_lapped_side_bars: true}, expect: {assumes: true}}
  - {name: in another frame, for: beam, given: {frame: intermediate, has_lapped_side_bars: true}, expect: {assumes: false}}
  - name: side bars in one piece
    for: segment
    given: {<<: *length, beam.has_lapped_side_bars: false}
    expect: {side_bars_spliced: unknown, lap_x0: unknown}
  - name: one set is developed all along the overlap
    for: cage_bar
    given: &sets {beam.frame: special, place: side, lap: 900, start: 0, end: 3500, at_start.l_anchor: 300, at_end.l_anchor: 500,
      lap_start: 300, lap_end: 3000, lapped_to: [{full_from: 301, full_to: 3000}]}
    expect: {full_from: 300, full_to: 3000, hands_over: false}
  - {name: neither is, for: cage_bar, given: &neither {<<: *sets, end: 3499}, expect: {hands_over: true}}
  - {name: nor from the left, for: cage_bar, given: {<<: *sets, start: 1, lapped_to: [{full_from: 0, full_to: 2999}]}, expect: {hands_over: true}}
  - {name: the other is, for: cage_bar, given: {<<: *neither, lapped_to: [{full_from: 300, full_to: 3000}]}, expect: {hands_over: false}}
  - {name: a set alone, for: cage_bar, given: {<<: *sets, lap: 0}, expect: {hands_over: unknown}}
  - {name: lapped main bars, for: cage_bar, given: {<<: *sets, place: top}, expect: {hands_over: unknown, full_to: unknown}}
  - {name: sets in another frame, for: cage_bar, given: {<<: *sets, beam.frame: ordinary}, expect: {hands_over: unknown, full_to: unknown}}
  - name: a lap out on an overhang
    for: lap
    given: &out {beam.frame: special, span.cantilever: true, to_hinge: inf, is_splice: true}
    expect: {assumes: true}
  - {name: one that enters the joint, for: lap, given: {<<: *out, to_hinge: 0}, expect: {assumes: false}}
  - {name: carriers on an overhang, for: lap, given: {<<: *out, is_splice: false}, expect: {assumes: false}}
  - {name: a lap between columns, for: lap, given: {<<: *out, span.cantilever: false}, expect: {assumes: false}}
  - {name: an overhang of another frame, for: lap, given: {<<: *out, beam.frame: ordinary}, expect: {assumes: false}}
  - name: a coupler out on an overhang
    for: coupler
    given: &coupled {beam.frame: special, beam.high_category: false, span.cantilever: true, in_support: false}
    expect: {assumes: true}
  - {name: one in its joint, for: coupler, given: {<<: *coupled, in_support: true}, expect: {assumes: false}}
  - {name: a coupler between columns, for: coupler, given: {<<: *coupled, span.cantilever: false}, expect: {assumes: false}}
  - {name: a coupler in another frame, for: coupler, given: {<<: *coupled, beam.frame: ordinary}, expect: {assumes: false}}
  - {name: a gravity beam's overhang, for: coupler, given: {<<: *coupled, beam.frame: none, beam.high_category: true}, expect: {assumes: true}}
