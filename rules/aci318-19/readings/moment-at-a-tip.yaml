clause: moment-at-a-tip
title: Moment near the tip of a cantilever
kind: definition
summary: >-
  A slab leaves a small moment at a cantilever's tip, where no bar can yet be fully developed. In the outer half of a
  cantilever, a bar that is anchored farther in counts toward minimum steel in proportion to how far it is developed.
parts:
  - for: section
    where: near_tip
    let:
      bars: {value: "tension_bars_along(steel, extent)", meaning: The tension bars}
    defines:
      As_at_tip:
        value: developed_area(listed(g for g in bars if g.anchored), x)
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
