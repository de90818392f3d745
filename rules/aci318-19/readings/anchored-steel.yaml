clause: anchored-steel
title: Anchored reinforcement
kind: definition
summary: >-
  Toward a minimum area, a bar counts only where it is developed both ways, or on its way out from a stress peak where it is.
  A full lap, a coupler or a weld carries a bar on. Bars that only meet end to end leave a gap.
parts:
  - for: bar_group
    defines:
      left_end: {value: "termination_of(steel, place, -1)", meaning: The bars' left end}
      right_end: {value: "termination_of(steel, place, 1)", meaning: The bars' right end}
      developed_from: {value: left_end.x_developed, symbol: x1, meaning: Where the bars are first developed}
      developed_to: {value: right_end.x_developed, symbol: x2, meaning: Where they are last developed}
      anchored:
        value: developed_from <= developed_to or excess_steel_credit
        meaning: The bars are long enough to be developed somewhere
      l_end: {value: "max(left_end.l_end, right_end.l_end)", symbol: ℓd, meaning: The longer of their development lengths}
  - for: termination
    defines:
      l_end:
        value: bar.ld if bar.ends_in == 'straight' else min(bar.ld, bar.hook.length)
        symbol: ℓd
        meaning: Length that develops the bar from this end
      carried_on:
        value: coupled_to_smaller or not cut_given or any(p.length >= p.l_lap for p in laps)
        meaning: A splice carries the bar on, or its length is still to be chosen
      x_developed:
        value: outward * inf if carried_on else x_tip - outward * l_end
        symbol: x
        meaning: The point nearest this end at which the bar can reach fy
  - for: section
    let:
      bars: tension_bars_along(steel, extent)
      excess: {value: 1 - As_required / As, meaning: Share of the steel that strength does not need}
      credit:
        value: min((min(excess * g.l_end, g.l_end - ld_floor) for g in bars), default=0)
        meaning: Development length that excess steel saves
      saved: max(credit, 0) if excess_steel_credit and As > 0 and Mu > 0 else 0
      left: {value: "critical_point(steel, extent, -1) + saved", symbol: x, meaning: Critical point toward the left}
      right: {value: "critical_point(steel, extent, 1) - saved", symbol: x, meaning: Critical point toward the right}
    defines:
      As_anchored:
        value: sum(g.area for g in bars if g.anchored and g.developed_from <= left and g.developed_to >= right)
        symbol: As
        meaning: Tension steel that is anchored
