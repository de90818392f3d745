clause: anchored-steel
title: Anchored reinforcement
kind: definition
summary: >-
  Toward a minimum area, a bar counts only where it is developed both ways, or on its way out from a stress peak where it is.
  A full lap, a coupler or a weld carries a bar on. It does so only as far as the other bar is developed, and only for the
  lesser of the two areas. Bars that only meet end to end leave a gap.
parts:
  - for: beam
    defines:
      takes_credit:
        value: excess_steel_credit and not (perimeter or lateral)
        meaning: Excess steel may shorten the bars that count toward a minimum
  # The length over which each group of bars can reach fy.
  - for: bar_group
    defines:
      left_end: {value: "termination_of(steel, place, 'left')", meaning: The bars' left end}
      right_end: {value: "termination_of(steel, place, 'right')", meaning: The bars' right end}
      developed_from: {value: left_end.x_developed, symbol: x1, meaning: Where the bars are first developed}
      developed_to: {value: right_end.x_developed, symbol: x2, meaning: Where they are last developed}
      anchored:
        value: developed_from <= developed_to or takes_credit
        meaning: The bars are long enough to be developed somewhere
      l_end: {value: "max(left_end.l_end, right_end.l_end)", symbol: ℓd, meaning: The longer of their development lengths}
  - for: termination
    defines:
      l_end:
        value: bar.l_anchor if bar.ends_in == 'straight' else min(bar.ld, bar.hook.length)
        symbol: ℓd
        meaning: Length that develops the bar from this end
      carried_on:
        value: coupled_to_smaller or not cut_given or any(lap.length >= lap.l_lap for lap in laps)
        meaning: A splice carries the bar on, or its length is still to be chosen
      # outward is +1 at a bar's right end and -1 at its left. A bar that is carried on has no such point at this end.
      x_if_spliced:
        symbol: xdev
        meaning: The point nearest this end at which the bar can reach fy, if any splice holds
        cases:
          - if: carried_on
            then: outward * inf
          - else: x_tip - outward * l_end
  # A lap holds only as far as the other bar is developed from its own far end.
  - for: lap
    defines:
      held_from: {value: left_bars.left_end.x_if_spliced, symbol: x1, meaning: Where the left bars are first developed}
      held_to: {value: right_bars.right_end.x_if_spliced, symbol: x2, meaning: Where the right bars are last developed}
  - for: bar_group
    defines:
      short_left:
        value: left_end.x_if_spliced - right_end.x
        symbol: Δℓ
        meaning: How far past their right end the bars would be developed from the left
      short_right: {value: left_end.x - right_end.x_if_spliced, symbol: Δℓ, meaning: The same the other way}
  - for: termination
    let:
      past_coupler:
        value: max((b.short_right if outward > 0 else b.short_left for b in smaller_bars), default=0)
        symbol: Δℓ
        meaning: How much the smaller bar beyond a coupler lacks of being developed
      past_lap:
        value: min((lap.x1 - lap.held_to if outward > 0 else lap.held_from - lap.x0 for lap in laps), default=0)
        symbol: Δℓ
        meaning: How far short of this end the bar that it is lapped to is developed
      shortfall: {value: "max(past_coupler, past_lap)", symbol: Δℓ, meaning: How far short of this end the splice holds}
      lapped_to_stub: {value: carried_on and cut_given and shortfall > 0, meaning: The lap does not hold right up to this end}
    defines:
      x_developed:
        value: x_tip - outward * min(shortfall, l_end) if lapped_to_stub else x_if_spliced
        symbol: xdev
        meaning: The point nearest this end at which the bar can reach fy
  # A splice to less steel carries on only that much.
  - for: bar_group
    let:
      coupled_left: {value: sum(bars.area for bars in left_end.smaller_bars), symbol: As, meaning: Smaller bars coupled on the left}
      coupled_right: {value: sum(bars.area for bars in right_end.smaller_bars), symbol: As, meaning: The same on the right}
      lapped_left:
        value: sum(lap.left_bars.area for lap in thinning_left if lap.length >= lap.l_lap)
        symbol: As
        meaning: Steel in full laps on the left
      lapped_right:
        value: sum(lap.right_bars.area for lap in thinning_right if lap.length >= lap.l_lap)
        symbol: As
        meaning: The same on the right
      taken_left:
        value: coupled_left + share_left * lapped_left
        symbol: As
        meaning: Steel that splices carry on to the left
      taken_right:
        value: coupled_right + share_right * lapped_right
        symbol: As
        meaning: Steel that splices carry on to the right
    defines:
      share_left: {value: "share_of_laps(steel, place, 'left')", symbol: k, meaning: The bars' share of those lapped on the left}
      share_right: {value: "share_of_laps(steel, place, 'right')", symbol: k, meaning: The same on the right}
      thinning_left: {value: "laps_to_less(steel, place, 'left')", meaning: The overlaps where less steel takes over on the left}
      thinning_right: {value: "laps_to_less(steel, place, 'right')", meaning: The same on the right}
      lost_left:
        value: max(area - taken_left, 0) if taken_left > 0 else 0
        symbol: ΔAs
        meaning: Area that the lap at the left end does not carry on
      lost_right:
        value: max(area - taken_right, 0) if taken_right > 0 else 0
        symbol: ΔAs
        meaning: Area that the lap at the right end does not carry on
      whole_from:
        value: left_end.x_tip + left_end.l_end if lost_left > 0 else -inf
        symbol: x1
        meaning: Where all the area first counts
      whole_to:
        value: right_end.x_tip - right_end.l_end if lost_right > 0 else inf
        symbol: x2
        meaning: Where all the area last counts
  # The steel that counts at a section.
  - for: section
    let:
      excess: {value: 1 - As_required / As if As > 0 and Mu > 0 else 0, meaning: Share of the steel that strength does not need}
      credit:
        value: min((min(excess * bars.l_end, bars.l_end - ld_floor) for bars in groups), default=0)
        meaning: Development length that excess steel saves
      saved: {value: "max(credit, 0) if takes_credit else 0", symbol: Δℓd, meaning: Length saved under 25.4.10}
      left: {value: x_left + saved, symbol: x, meaning: Where the bars must be developed from}
      right: {value: x_right - saved, symbol: x, meaning: Where they must be developed to}
      thinned_left:
        value: sum(bars.lost_left for bars in groups if bars.whole_from > left)
        symbol: ΔAs
        meaning: Area lost in laps
      thinned_right:
        value: sum(bars.lost_right for bars in groups if bars.whole_to < right)
        symbol: ΔAs
        meaning: Area lost in laps
    defines:
      groups: {value: "tension_bars_along(steel, extent)", meaning: The bars on the tension face}
      x_left: {value: "critical_point(steel, extent, 'left')", symbol: x, meaning: Critical point for the bars' left ends}
      x_right: {value: "critical_point(steel, extent, 'right')", symbol: x, meaning: Critical point for their right ends}
      As_drawn: {value: sum(bars.area for bars in groups), symbol: "As,drawn", meaning: Tension steel as drawn}
      As_loose:
        value: sum(g.area for g in groups if not g.anchored or g.developed_from > left or g.developed_to < right)
        symbol: As,loose
        meaning: Bars that are not developed on both sides of the section
      As_anchored:
        value: max(As_drawn - As_loose - thinned_left - thinned_right, 0)
        symbol: As
        meaning: Tension steel that is anchored
examples:
  - name: a straight end
    for: termination
    given: &end {bar.ends_in: straight, bar.ld: 600, bar.l_anchor: 600, coupled_to_smaller: false, smaller_bars: [],
      cut_given: true, laps: [], x_tip: 200, outward: -1}
    expect: {l_end: 600, x_developed: 800}
  - {name: a hook, for: termination, given: {<<: *end, bar.ends_in: hook, bar.hook.length: 300}, expect: {x_developed: 500}}
  - {name: a full lap, for: termination, given: {<<: *end, laps: [{length: 780, l_lap: 780, x0: 200, held_from: 200}]}, expect: {x_developed: -inf}}
  - name: a full lap to a bar that is developed only farther on
    for: termination
    given: {<<: *end, laps: [{length: 780, l_lap: 780, x0: 200, held_from: 500}]}
    expect: {x_developed: 500}
  - name: the same at a right end, where the bar is developed sooner by itself
    for: termination
    given: {<<: *end, outward: 1, x_tip: 5000, laps: [{length: 780, l_lap: 780, x1: 5000, held_to: 4300}]}
    expect: {x_developed: 4400}
  - {name: a short lap, for: termination, given: {<<: *end, laps: [{length: 779, l_lap: 780}]}, expect: {x_developed: 800}}
  - {name: a coupler, for: termination, given: {<<: *end, coupled_to_smaller: true}, expect: {carried_on: true}}
  - {name: no cut length, for: termination, given: {<<: *end, cut_given: false}, expect: {carried_on: true, x_developed: -inf}}
  - name: just long enough to be developed
    for: bar_group
    given: &group {beam.takes_credit: false, left_end: {x_developed: 800, l_end: 600}, right_end: {x_developed: 800, l_end: 300}}
    expect: {anchored: true, l_end: 600}
  - {name: a stub, for: bar_group, given: {<<: *group, right_end: {x_developed: 799}}, expect: {anchored: false}}
  - name: a short bar with credit for excess steel
    for: bar_group
    given: {<<: *group, beam.takes_credit: true, right_end: {x_developed: 799}}
    expect: {anchored: true}
  - name: only the bars that are developed both ways
    for: section
    given: &section
      beam.takes_credit: false
      x_left: 3000
      x_right: 3000
      groups:
        - {area: 400, anchored: true, developed_from: 3000, developed_to: 3000, l_end: 600, whole_from: 0, whole_to: 9000}
        - {area: 200, anchored: true, developed_from: 3150, developed_to: 5000, l_end: 600, whole_from: 0, whole_to: 9000}
        - {area: 100, anchored: true, developed_from: 1000, developed_to: 2849, l_end: 600, whole_from: 0, whole_to: 9000}
        - {area: 50, anchored: false, developed_from: 3000, developed_to: 3000, l_end: 600, whole_from: 0, whole_to: 9000}
    expect: {As_anchored: 400}
  - name: a quarter of the length is saved
    for: section
    given: &credit {<<: *section, beam.takes_credit: true, beam.ld_floor: 300, As: 800, As_required: 600, Mu: 100}
    expect: {saved: 150, As_anchored: 600}
  - {name: but not the least length, for: section, given: {<<: *credit, As_required: 100}, expect: {saved: 300}}
  - {name: nothing without a moment, for: section, given: {<<: *credit, Mu: 0}, expect: {saved: 0}}
  - {name: nothing without bars, for: section, given: {<<: *credit, As: 0}, expect: {excess: 0}}
  - name: three bars lapped to two at both ends
    for: bar_group
    given: &thinned {share_left: 1, share_right: 1, area: 600, left_end: {x_tip: 1000, l_end: 400, smaller_bars: []},
      right_end: {x_tip: 5000, l_end: 300, smaller_bars: []},
      thinning_left: [{left_bars.area: 400, length: 500, l_lap: 500}, {left_bars.area: 600, length: 499, l_lap: 500}],
      thinning_right: [{right_bars.area: 500, length: 500, l_lap: 500}, {right_bars.area: 600, length: 499, l_lap: 500}]}
    expect: {lost_left: 200, lost_right: 100, whole_from: 1400, whole_to: 4700}
  - name: no lap to less steel
    for: bar_group
    given: {<<: *thinned, thinning_left: [], thinning_right: []}
    expect: {lost_left: 0, lost_right: 0, whole_from: -inf, whole_to: inf}
  - name: near such laps only what they carry counts
    for: section
    given:
      <<: *section
      groups:
        - &whole {area: 600, anchored: true, developed_from: 0, developed_to: 9000, l_end: 600, lost_left: 200, lost_right: 100,
          whole_from: 3000, whole_to: 3000}
        - {<<: *whole, whole_from: 3001, whole_to: 2999}
    expect: {As_anchored: 900}
  - name: couplers to smaller bars
    for: bar_group
    given: {<<: *thinned, thinning_left: [], thinning_right: [], left_end: {x_tip: 1000, l_end: 400, smaller_bars: [{area: 450}]},
      right_end: {x_tip: 5000, l_end: 300, smaller_bars: [{area: 350}]}}
    expect: {lost_left: 150, lost_right: 250}
  - name: a piece of 100 mm with a development length of 500
    for: bar_group
    given: {left_end: {x: 1000, x_if_spliced: 1500}, right_end: {x: 1100, x_if_spliced: 600}}
    expect: {short_left: 400, short_right: 400}
  - name: a coupler to such a stub
    for: termination
    given: &stub {<<: *end, coupled_to_smaller: true, smaller_bars: [{short_left: 400, short_right: 300}]}
    expect: {x_developed: 600}
  - {name: on the right, for: termination, given: {<<: *stub, outward: 1, x_tip: 5000}, expect: {x_developed: 4700}}
  - {name: two groups share each lap, for: bar_group, given: {<<: *thinned, share_left: 0.5, share_right: 0.5}, expect: {lost_left: 400, lost_right: 350}}
  - {name: credit on request, for: beam, given: &asked {excess_steel_credit: true, perimeter: false, lateral: false}, expect: {takes_credit: true}}
  - {name: not otherwise, for: beam, given: {<<: *asked, excess_steel_credit: false}, expect: {takes_credit: false}}
  - {name: not on the perimeter, for: beam, given: {<<: *asked, perimeter: true}, expect: {takes_credit: false}}
  - {name: nor in a frame, for: beam, given: {<<: *asked, lateral: true}, expect: {takes_credit: false}}
