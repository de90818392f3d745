clause: 18.6.3.1
title: Longitudinal reinforcement of special frame beams
kind: requirement
summary: Two bars run the whole span on each face. At every section each face has the minimum reinforcement, and at most a set ratio.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.2.1]
constants:
  grade_low: {SI: 420 MPa, US: 60920 psi, symbol: fy, meaning: Grade 420 (60)}
parts:
  - for: beam
    where: seismic_detailing
    defines:
      rho_seismic: {value: 0.025 if fy <= grade_low else 0.02, symbol: ρmax, meaning: Maximum reinforcement ratio}
  - for: span
    where: seismic_detailing and not cantilever
    defines:
      n_top_through:
        value: sum(bars.n for bars in through_bars if bars.face == 'top' and bars.continuous)
        symbol: ntop
        meaning: Continuous top bars
      n_bottom_through:
        value: sum(bars.n for bars in through_bars if bars.face == 'bottom' and bars.continuous)
        symbol: nbot
        meaning: Continuous bottom bars
  - for: span
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
      - {if: in_frame, else: a cantilever is no part of the frame}
    require: min(n_top_through, n_bottom_through) >= 2
    says: In {the_span}, {n_top_through} top bars and {n_bottom_through} bottom bars are continuous and anchored. Each face needs 2.
  - for: frame_section
    where: span.in_frame
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require:
      all_of:
        top_least: As_top >= top.As_min
        bottom_least: As_bottom >= bottom.As_min
        top_most: top.As <= rho_seismic * span.bw * top.d
        bottom_most: bottom.As <= rho_seismic * span.bw * bottom.d
    says: >-
      At x = {x} the top has {top.As} of steel, of which {As_top} is anchored, and the bottom has {bottom.As}, of which
      {As_bottom} is. The anchored steel must reach {top.As_min} and {bottom.As_min}, and neither ratio may exceed {rho_seismic}.
examples:
  - name: two bars a face
    for: span
    given: &span {beam.frame: special, in_frame: true, cantilever: false, through_bars: [{face: top, n: 2, continuous: true},
      {face: bottom, n: 2, continuous: true}]}
    expect: pass
  - name: one sound top bar
    for: span
    given: {<<: *span, through_bars: [{face: top, n: 1, continuous: true}, {face: top, n: 1, continuous: false},
      {face: bottom, n: 2, continuous: true}, {face: bottom, n: 2, continuous: false}]}
    expect: {status: fail, n_top_through: 1, n_bottom_through: 2, demand: 2}
  - {name: another kind of frame, for: span, given: {<<: *span, beam.frame: ordinary}, expect: not_applicable}
  - name: a cantilever
    for: span
    given: {<<: *span, in_frame: false, cantilever: true}
    expect: {status: not_applicable, n_top_through: unknown}
  - {name: no seismic detailing, for: beam, given: {seismic_detailing: false, fy: 420}, expect: {rho_seismic: unknown}}
  - name: the most on top and the least below
    for: frame_section
    given: &si {beam.frame: special, beam.fy: 420, span.in_frame: true, span.bw: 300, top.d: 500, bottom.d: 500,
      top.As_min: 500, bottom.As_min: 500, top.As: 3750, bottom.As: 3750, As_top: 500, As_bottom: 500}
    expect: {status: pass, beam.rho_seismic: 0.025}
  - {name: a higher grade, for: frame_section, given: {<<: *si, beam.fy: 420.84}, expect: {status: fail, beam.rho_seismic: 0.02}}
  - {name: too much on top, for: frame_section, given: {<<: *si, top.As: 3757.5}, expect: fail}
  - {name: too much below, for: frame_section, given: {<<: *si, bottom.As: 3757.5}, expect: fail}
  - {name: too little anchored on top, for: frame_section, given: {<<: *si, As_top: 499}, expect: fail}
  - {name: too little anchored below, for: frame_section, given: {<<: *si, As_bottom: 499}, expect: fail}
  - {name: an overhang, for: frame_section, given: {<<: *si, span.in_frame: false}, expect: not_applicable}
  - {name: another kind of frame, for: frame_section, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
  - {name: Grade 60, for: beam, units: US, given: {frame: special, fy: 60920}, expect: {rho_seismic: 0.025}}
  - {name: a higher grade, for: beam, units: US, given: {frame: special, fy: 61042}, expect: {rho_seismic: 0.02}}
  - {name: no seismic detailing, for: span, given: {<<: *span, beam.seismic_detailing: false}, expect: {n_top_through: unknown}}
