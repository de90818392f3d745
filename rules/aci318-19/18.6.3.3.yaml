clause: 18.6.3.3
title: Lap splices in special frame beams
kind: requirement
summary: >-
  A lap lies within close hoops, and neither in a joint nor within twice the depth of a section that may yield. An overlap that
  strength does not need is still a splice if the two continuous bars, the minimum area or the minimum strength rely on it.
  So is a lap of side bars that torsion relies on.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.2.3]
constants:
  s_cap: {SI: 100 mm, US: 4 in}
parts:
  - for: [lap, overlap]
    where: frame == 'special'
    defines:
      s_most: {value: "min(section.d / 4, s_cap)", symbol: smax, meaning: Maximum hoop spacing along a lap}
      clearance: {value: 2 * span.h, symbol: "ℓs,min", meaning: Distance to keep from a section that may yield}
  - for: lap
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: (span.in_frame or to_hinge <= 0) and is_splice, else: the overlap is no splice of the frame's bars}
      - {if: not relieved, else: another lap carries these bars on}
    where: not (in_flange and span.in_frame)
    require:
      all_of:
        place: to_hinge >= clearance
        hoops: s_widest <= s_most
    says: >-
      The lap of {the_bars} lies {to_hinge} from a joint or a section that may yield, within hoops up to {s_widest} apart. It
      must keep {clearance} away, within hoops at no more than {s_most}.
  - for: overlap
    where: keeps_minimum
    require:
      all_of:
        place: to_hinge >= clearance
        hoops: s_widest <= s_most
    says: >-
      The span's minimum steel relies on the overlap of {the_bars}, which is therefore a lap. It lies {to_hinge} from a section
      that may yield, within hoops up to {s_widest} apart. It must keep {clearance} away, within hoops at no more than {s_most}.
  - for: segment
    where: frame == 'special' and has_lapped_side_bars and has_torsion and side_bars_spliced
    defines:
      side_lap_near: {value: side_lap_to_hinge < 2 * span.h, meaning: The lap lies in or near a section that may yield}
      side_lap_loose: {value: "side_lap_spacing > min(d / 4, s_cap)", meaning: The hoops along it are too far apart}
  - for: beam
    where: frame == 'special' and has_lapped_side_bars and has_torsion
    applies:
      - {if: any(each.side_bars_spliced for each in segments), else: torsion relies on no lap of side bars}
    let:
      x_near:
        value: min((s.lap_x0 for s in segments if s.side_bars_spliced and s.side_lap_near), default=inf)
        symbol: x
        meaning: Start of the first lap that is too near such a section
      x_loose:
        value: min((s.lap_x0 for s in segments if s.side_bars_spliced and s.side_lap_loose), default=inf)
        symbol: x
        meaning: Start of the first lap that lacks close hoops
      placed: {value: x_near == inf, meaning: Every lap of side bars keeps twice the depth from where the beam may yield}
      confined: {value: x_loose == inf, meaning: Every one lies within close hoops}
    require:
      all_of:
        place: placed
        hoops: confined
    says: >-
      Torsion relies on lapped side bars. Each lap must keep twice the depth from a joint or a section that may yield, and lie
      within hoops at no more than d/4 and {s_cap}.
  - for: continuous_bars
    where: frame == 'special'
    defines:
      confined_laps:
        value: all(lap.to_hinge >= lap.clearance and lap.s_widest <= lap.s_most for lap in splices)
        meaning: Every lap in the bars is placed and confined as a special frame needs
  # Where an extra bar overlaps both sides of a lap, the bars need not be taken to run through it.
  - for: span
    where: frame == 'special' and in_frame
    defines:
      has_laps: {value: any(bars.spliced for bars in through_bars), meaning: The continuous bars are lapped}
  - for: span
    where: frame == 'special' and in_frame and has_laps
    defines:
      direct_bars: {value: "bars_from_the_faces(steel, place)", meaning: The continuous bars that use no extra bar in the span}
  - for: continuous_bars
    where: frame == 'special'
    defines:
      n_sound: {value: n if continuous and confined_laps else 0, symbol: n, meaning: Bars that are anchored and soundly lapped}
  - for: span
    where: frame == 'special' and in_frame
    applies:
      - {if: has_laps, else: the continuous bars have no splice}
    let:
      top_direct:
        value: sum(bars.n_sound for bars in direct_bars if bars.face == 'top')
        symbol: n
        meaning: Top bars that are lapped directly
      bottom_direct:
        value: sum(bars.n_sound for bars in direct_bars if bars.face == 'bottom')
        symbol: n
        meaning: Bottom bars that are lapped directly
      n_top:
        value: max(top_direct, sum(b.n for b in through_bars if b.face == 'top' and b.confined_laps))
        symbol: ntop
        meaning: Top bars
      n_bottom:
        value: max(bottom_direct, sum(b.n for b in through_bars if b.face == 'bottom' and b.confined_laps))
        symbol: nbot
        meaning: Bottom bars
    require: min(n_top, n_bottom) >= 2
    says: >-
      In {the_span}, {n_top} top bars and {n_bottom} bottom bars run through whole, or with laps that keep twice the depth from
      the joints and lie within close hoops. Each face needs 2.
  - for: span
    where: frame == 'special' and needs_continuous_bars and (bottom_short or top_short)
    require: all(bars.confined_laps for bars in continuous if bars.relied_on)
    says: >-
      The overlaps of the integrity bars of {the_span} (9.7.7) are laps. They must keep twice the depth from the joints, and lie
      within close hoops.
  - for: lap
    where: in_flange and span.in_frame and is_splice
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require: False
    says: The lap of {the_bars} lies in the flange, where no hoop can enclose it.
examples:
  - name: at both limits
    for: lap
    given: &si {beam.frame: special, span.in_frame: true, is_splice: true, relieved: false, span.h: 600, to_hinge: 1200, section.d: 540,
      zones: [{hoop: true, s: 100}], s_step: 0, in_flange: false}
    expect: {status: pass, clearance: 1200, s_most: 100}
  - {name: too near a joint, for: lap, given: {<<: *si, to_hinge: 1199}, expect: fail}
  - {name: a quarter of d, for: lap, given: {<<: *si, section.d: 360}, expect: {status: fail, s_most: 90}}
  - {name: the hoops stop short, for: lap, given: {<<: *si, s_step: 101}, expect: fail}
  - {name: not hoops, for: lap, given: {<<: *si, zones: [{hoop: false, s: 100}]}, expect: fail}
  - {name: a chance overlap, for: lap, given: {<<: *si, is_splice: false}, expect: not_applicable}
  - {name: out on a cantilever, for: lap, given: {<<: *si, span.in_frame: false, to_hinge: inf}, expect: not_applicable}
  - {name: in the joint at its root, for: lap, given: {<<: *si, span.in_frame: false, to_hinge: 0}, expect: fail}
  - {name: another kind of frame, for: lap, given: {<<: *si, beam.frame: ordinary}, expect: {status: not_applicable, s_most: unknown}}
  - name: at both limits
    for: lap
    units: US
    given: {<<: *si, span.h: 24, to_hinge: 48, section.d: 21.5, zones: [{hoop: true, s: 4}]}
    expect: {status: pass, s_most: 4}
  - name: continuous bars soundly spliced
    for: span
    given: &span {needs_continuous_bars: false,
      beam.frame: special, in_frame: true, direct_bars: [], through_bars: [{face: top, n: 2, confined_laps: true,
      spliced: true}, {face: bottom, n: 2, confined_laps: true, spliced: true}]}
    expect: pass
  - name: only one top bar is
    for: span
    given: {<<: *span, through_bars: [{face: top, n: 1, confined_laps: true, spliced: true}, {face: top, n: 2,
      confined_laps: false, spliced: true}, {face: bottom, n: 3, confined_laps: true, spliced: true}, {face: bottom,
      n: 2, confined_laps: false, spliced: true}]}
    expect: {status: fail, n_top: 1, n_bottom: 3, demand: 2}
  - name: the bars are also lapped directly
    for: span
    given: {<<: *span, through_bars: [{face: top, n: 2, confined_laps: false, spliced: true}],
      direct_bars: [{face: top, n_sound: 2}, {face: bottom, n_sound: 3}]}
    expect: {status: pass, n_top: 2, n_bottom: 3}
  - name: no splices
    for: span
    given: {<<: *span, through_bars: [{face: top, n: 2, confined_laps: true, spliced: false}]}
    expect: not_applicable
  - {name: another kind of frame, for: span, given: {<<: *span, beam.frame: ordinary}, expect: not_applicable}
  - {name: a cantilever, for: span, given: {<<: *span, in_frame: false}, expect: not_applicable}
  - name: a splice at both limits
    for: continuous_bars
    given: &bars {beam.frame: special, splices: [{to_hinge: 1200, clearance: 1200, s_widest: 100, s_most: 100}]}
    expect: {confined_laps: true}
  - name: too near a hinge
    for: continuous_bars
    given: {<<: *bars, splices: [{to_hinge: 1199, clearance: 1200, s_widest: 100, s_most: 100}]}
    expect: {confined_laps: false}
  - name: loosely confined
    for: continuous_bars
    given: {<<: *bars, splices: [{to_hinge: 1200, clearance: 1200, s_widest: 101, s_most: 100}]}
    expect: {confined_laps: false}
  - {name: another kind of frame, for: continuous_bars, given: {<<: *bars, beam.frame: ordinary}, expect: {confined_laps: unknown}}
  - name: an overlap that keeps the minimum steel
    for: overlap
    given: &overlap {beam.frame: special, keeps_minimum: true, span.h: 600, to_hinge: 1200, section.d: 540, zones: [{hoop: true, s: 100}],
      s_step: 0, in_flange: false}
    expect: pass
  - {name: the same too near a joint, for: overlap, given: {<<: *overlap, to_hinge: 1199}, expect: fail}
  - {name: one that nothing needs, for: overlap, given: {<<: *overlap, keeps_minimum: false}, expect: not_applicable}
  - {name: one in wide hoops, for: overlap, given: {<<: *overlap, zones: [{hoop: true, s: 101}]}, expect: fail}
  - {name: beside a sound lap of the same bars, for: lap, given: {<<: *si, to_hinge: 0, relieved: true}, expect: not_applicable}
  - name: side bars at both limits
    for: segment
    given: &sides {beam.frame: special, beam.has_lapped_side_bars: true, beam.has_torsion: true,
      side_bars_spliced: true,
      span.h: 600, d: 540, side_lap_to_hinge: 1200, side_lap_spacing: 100}
    expect: {side_lap_near: false, side_lap_loose: false}
  - {name: side bars too near a joint, for: segment, given: {<<: *sides, side_lap_to_hinge: 1199}, expect: {side_lap_near: true}}
  - {name: side bars in wide hoops, for: segment, given: {<<: *sides, side_lap_spacing: 101}, expect: {side_lap_loose: true}}
  - {name: side bars in a shallow beam, for: segment, given: {<<: *sides, d: 399}, expect: {side_lap_loose: true}}
  - {name: whole side bars, for: segment, given: {<<: *sides, side_bars_spliced: false}, expect: {side_lap_near: unknown}}
  - {name: side bars with no torque, for: segment, given: {<<: *sides, beam.has_torsion: false}, expect: {side_lap_near: unknown}}
  - {name: side bars of another frame, for: segment, given: {<<: *sides, beam.frame: ordinary}, expect: {side_lap_near: unknown}}
  - {name: anchored bars, for: continuous_bars, given: {<<: *bars, n: 3, continuous: true}, expect: {n_sound: 3}}
  - {name: a short lap, for: continuous_bars, given: {<<: *bars, n: 3, continuous: false}, expect: {n_sound: 0}}
  - {name: a misplaced one, for: continuous_bars, given: {beam.frame: special, continuous: true, confined_laps: false}, expect: {n_sound: 0}}
  - {name: bars of another frame, for: continuous_bars, given: {<<: *bars, beam.frame: ordinary}, expect: {n_sound: unknown}}
  - name: lapped bars
    for: span
    given: &lapped {beam.frame: special, in_frame: true, through_bars: [{spliced: true}]}
    expect: {has_laps: true, direct_bars: unknown}
  - {name: whole bars, for: span, given: {<<: *lapped, through_bars: [{spliced: false}]}, expect: {has_laps: false, direct_bars: unknown}}
  - {name: those of a cantilever, for: span, given: {<<: *lapped, in_frame: false}, expect: {has_laps: unknown, direct_bars: unknown}}
  - {name: those of another frame, for: span, given: {<<: *lapped, beam.frame: ordinary}, expect: {has_laps: unknown, direct_bars: unknown}}
  - {name: side bars in one piece, for: segment, given: {<<: *sides, beam.has_lapped_side_bars: false}, expect: {side_lap_near: unknown}}
  - name: a sound lap of side bars
    for: beam
    given: &beam {frame: special, has_lapped_side_bars: true, has_torsion: true, segments: [{side_bars_spliced: false},
      &length {side_bars_spliced: true, lap_x0: 1500, side_lap_near: false, side_lap_loose: false}]}
    expect: pass
  - {name: one in a hinge, for: beam, given: {<<: *beam, segments: [{<<: *length, side_lap_near: true}]}, expect: {status: fail, x_near: 1500}}
  - {name: one in wide hoops, for: beam, given: {<<: *beam, segments: [{<<: *length, side_lap_loose: true}]}, expect: fail}
  - {name: none that torsion needs, for: beam, given: {<<: *beam, segments: [{side_bars_spliced: false}]}, expect: not_applicable}
  - {name: no torque, for: beam, given: {<<: *beam, has_torsion: false}, expect: not_applicable}
  - {name: no such lap, for: beam, given: {<<: *beam, has_lapped_side_bars: false}, expect: not_applicable}
  - {name: another frame, for: beam, given: {<<: *beam, frame: ordinary}, expect: not_applicable}
  - name: integrity bars lapped in a joint
    for: span
    given: &whole {beam.frame: special, in_frame: true, has_laps: false, needs_continuous_bars: true, bottom_short: true, top_short: false,
      continuous: [{relied_on: true, confined_laps: false}, {relied_on: false}]}
    expect: fail
  - {name: short for another reason, for: span, given: {<<: *whole, continuous: [{relied_on: true, confined_laps: true}]}, expect: pass}
  - {name: others suffice, for: span, given: &enough {<<: *whole, bottom_short: false}, expect: not_applicable}
  - {name: but not on top, for: span, given: {<<: *enough, top_short: true}, expect: fail}
  - {name: closed stirrups serve, for: span, given: {<<: *whole, needs_continuous_bars: false}, expect: not_applicable}
  - {name: a lap in the flange, for: lap, given: &flange {<<: *si, in_flange: true}, expect: fail}
  - {name: a chance overlap there, for: lap, given: {<<: *flange, is_splice: false}, expect: not_applicable}
  - {name: out on an overhang, for: lap, given: {<<: *flange, span.in_frame: false}, expect: not_applicable}
  - {name: a lap of another frame, for: lap, given: {<<: *flange, beam.frame: ordinary}, expect: not_applicable}
