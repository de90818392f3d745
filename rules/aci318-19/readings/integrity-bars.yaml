clause: integrity-bars
title: Bars that structural integrity relies on
kind: definition
summary: >-
  Continuous bars count toward 9.7.7.1 and 9.7.7.2 only if they meet 9.7.7.3 to 9.7.7.6. Those clauses bind only the bars
  that are relied on, so they fail only where too few sound bars are left.
parts:
  - for: span
    defines:
      closed_throughout:
        value: all(z.closed for z in zones_between(stirrups, x0, x1))
        meaning: Closed stirrups cover the clear span
      needs_continuous_bars:
        value: not precast and not cantilever and (perimeter or not (joist or closed_throughout))
        meaning: Integrity rests on continuous bars
        formerly: relies_on_strands
  - for: span
    where: needs_continuous_bars
    defines:
      continuous: {value: "bars_through_supports(steel, place)", meaning: The continuous bars, formerly: strands}
      As_positive: {value: "most_steel(steel, place, 'bottom')", symbol: "As,max", meaning: Greatest bottom steel in the span}
      As_negative: {value: "top_steel_at_supports(steel, place)", symbol: "As,top", meaning: Greatest top steel at its supports}
      bottom_continuous:
        value: sum(t.area for t in continuous if t.face == 'bottom' and t.sound)
        symbol: As,cont
        meaning: Bottom steel that is continuous
      bottom_count:
        value: sum(t.n for t in continuous if t.face == 'bottom' and t.sound)
        symbol: n
        meaning: Bottom bars that are continuous
      top_continuous:
        value: sum(t.area for t in continuous if t.face == 'top' and t.sound)
        symbol: As,cont
        meaning: Top steel that is continuous
      top_count:
        value: sum(t.n for t in continuous if t.face == 'top' and t.sound)
        symbol: n
        meaning: Top bars that are continuous
      bottom_short:
        value: not (bottom_enough_at_perimeter if perimeter else bottom_enough)
        meaning: Too little bottom steel is sound
      top_short: {value: perimeter and not top_enough_at_perimeter, meaning: Too little top steel is sound}
  - for: continuous_bars
    defines:
      sound:
        value: in_core and anchored and hooks_tied and well_placed and class_b_laps
        meaning: The bars count for integrity
      relied_on:
        value: span.bottom_short if face == 'bottom' else span.top_short
        meaning: Without these bars their face may have too little
