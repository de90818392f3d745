clause: 18.6.3.3
title: Lap splices in special frame beams
kind: requirement
summary: >-
  A lap lies within close hoops, and neither in a joint nor within twice the depth of a section that may yield. An overlap that
  strength does not need is still a splice if the two continuous bars, the minimum area or the minimum strength rely on it.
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
  - for: continuous_bars
    where: frame == 'special'
    defines:
      confined_laps:
        value: all(lap.to_hinge >= lap.clearance and lap.s_widest <= lap.s_most for lap in splices)
        meaning: Every lap in the bars is placed and confined as a special frame needs
  - for: span
    where: frame == 'special' and in_frame
    applies:
      - {if: any(bars.spliced for bars in through_bars), else: the continuous bars have no splice}
    let:
      n_top:
        value: sum(bars.n for bars in through_bars if bars.face == 'top' and bars.confined_laps)
        symbol: ntop
        meaning: Top bars
      n_bottom:
        value: sum(bars.n for bars in through_bars if bars.face == 'bottom' and bars.confined_laps)
        symbol: nbot
        meaning: Bottom bars
    require: min(n_top, n_bottom) >= 2
    says: >-
      In {the_span}, {n_top} top bars and {n_bottom} bottom bars run through whole, or with laps that keep twice the depth from
      the joints and lie within close hoops. Each face needs 2.
examples:
  - name: at both limits
    for: lap
    given: &si {beam.frame: special, span.in_frame: true, is_splice: true, span.h: 600, to_hinge: 1200, section.d: 540,
      zones: [{hoop: true, s: 100}], s_step: 0}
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
    given: &span {beam.frame: special, in_frame: true, through_bars: [{face: top, n: 2, confined_laps: true,
      spliced: true}, {face: bottom, n: 2, confined_laps: true, spliced: true}]}
    expect: pass
  - name: only one top bar is
    for: span
    given: {<<: *span, through_bars: [{face: top, n: 1, confined_laps: true, spliced: true}, {face: top, n: 2,
      confined_laps: false, spliced: true}, {face: bottom, n: 3, confined_laps: true, spliced: true}, {face: bottom,
      n: 2, confined_laps: false, spliced: true}]}
    expect: {status: fail, n_top: 1, n_bottom: 3, demand: 2}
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
      s_step: 0}
    expect: pass
  - {name: the same too near a joint, for: overlap, given: {<<: *overlap, to_hinge: 1199}, expect: fail}
  - {name: one that nothing needs, for: overlap, given: {<<: *overlap, keeps_minimum: false}, expect: not_applicable}
  - {name: one in wide hoops, for: overlap, given: {<<: *overlap, zones: [{hoop: true, s: 101}]}, expect: fail}
