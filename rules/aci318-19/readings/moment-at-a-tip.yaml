clause: moment-at-a-tip
title: Moment near the tip of a cantilever
kind: definition
summary: >-
  A slab leaves a small moment at a cantilever's tip, where no bar can yet be fully developed. In the outer half of a
  cantilever, a bar that is anchored farther in counts toward minimum steel in proportion to how far it is developed.
  An axial tension is taken to enter gradually, so the steel for it need not be developed.
constants:
  third_more: {as_in: 9.6.1.3}
parts:
  - for: section
    where: near_tip
    let:
      As_for_moment:
        value: steel_required(Mu / phi_tension, d, shape, materials)
        symbol: As,M
        meaning: Steel that the moment alone requires
      As_for_tension:
        value: third_more * (As_required - As_for_moment) if Nt > 0 and As_required > As_for_moment else 0
        symbol: As,N
        meaning: Steel set against the axial tension
    defines:
      tip_bars: {value: "tension_bars_along(steel, extent)", meaning: The tension bars}
      tip_anchored: {value: listed(bars for bars in tip_bars if bars.anchored), meaning: Those that are anchored farther in}
      As_at_tip:
        value: min(developed_area(tip_anchored, x) + As_for_tension, sum(bars.area for bars in tip_anchored))
        symbol: As
        meaning: Tension steel as far as it is developed there
  - for: section
    defines:
      near_tip: {value: span.cantilever and to_tip < span.ln / 2, meaning: The section is in the outer half of a cantilever}
      As_counted:
        value: max(As_anchored, As_at_tip) if near_tip else As_anchored
        symbol: As
        meaning: Tension steel that counts toward the minimum
examples:
  - name: near the tip
    given: &si {span.cantilever: true, span.ln: 2000, to_tip: 999, As_anchored: 0, As_at_tip: 60}
    expect: {As_counted: 60}
  - {name: anchored there, given: {<<: *si, As_anchored: 400}, expect: {As_counted: 400}}
  - {name: halfway, given: {<<: *si, to_tip: 1000}, expect: {As_counted: 0}}
  - {name: a span, given: {span.cantilever: false, As_anchored: 400}, expect: {As_counted: 400, As_at_tip: unknown}}
  - {name: no bars are given, given: {near_tip: true}, expect: {As_at_tip: unknown}}
  - name: a stub alone
    given: &stub {near_tip: true, beam.fc: 28, beam.fy: 420, beam.frame: none, span.bw: 300, span.h: 600, span.centroid: 300,
      face: top, d: 540, Mu: 281.165, Nt: 90, As_required: 1575, x: 0, tip_bars: [{anchored: false, area: 400}]}
    expect: {As_at_tip: 0, As_for_tension: 100}
  - {name: an anchored bar, given: {<<: *stub, x: unknown, tip_bars: [{anchored: true, area: 400}]}, expect: {As_at_tip: unknown}}
  - {name: no tension, given: {<<: *stub, Nt: 0}, expect: {As_for_tension: 0}}
  - {name: none is needed for it, given: {<<: *stub, As_required: 1400}, expect: {As_for_tension: 0}}
