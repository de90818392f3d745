clause: torsion-bars
title: Bars that count in torsion
kind: definition
summary: >-
  Where torsion counts, a bar counts only if it is developed both ways; it need not be at a cantilever's tip. In the length of
  bt + d beyond, it is enough that an anchored bar runs on. Bars that overlap by a Class B lap count once, as the lesser
  set, if each is developed from its other end. Bending takes its steel first, and may use a bar as far as it is developed.
constants:
  class_b: {as_in: 25.5.2.1, meaning: "Length of a lap of side bars, in development lengths"}
parts:
  - for: segment
    where: has_torsion and near_torsion
    defines:
      cage:
        value: torsion_cage(steel, stretch, twisted, torsion_reach, phi_Tth)
        meaning: The longitudinal bars round this length
      cage_spacing:
        value: perimeter_spacing(steel, stretch, (bars for bars in cage.bars if bars.counts))
        symbol: sℓ
        meaning: Widest spacing of the anchored bars round the perimeter
      corner_bars:
        value: bars_in_corners(steel, stretch, (bars for bars in cage.bars if bars.counts))
        symbol: n
        meaning: Anchored bars in the outer layer of the face that has fewer
      db_cage:
        value: min((bars.db for bars in cage.bars if bars.counts and bars.place != 'flange'), default=inf)
        symbol: db
        meaning: Diameter of the smallest of them
  - for: lap
    defines:
      in_torsion:
        value: torsion_counts and any(s.twisted and s.x0 < x1 and s.x1 > x0 for s in segments)
        meaning: Torsion counts along the lap
      serves_torsion:
        value: is_class_b and (frame != 'special' or span.cantilever or sound)
        meaning: It is a Class B lap, which in a special frame also meets 18.6.3.3
  # Whether each group counts. The length in torsion runs from x0 to x1, and the bars from start to end.
  - for: cage_bar
    let:
      x_from:
        value: start + at_start.l_anchor if place == 'side' else group.developed_from
        symbol: x1
        meaning: Where the bars are first developed
      x_to:
        value: end - at_end.l_anchor if place == 'side' else group.developed_to
        symbol: x2
        meaning: Where they are last developed
      from_left:
        value: inf if held_left else max(x0 - start, 0) / (x_from - start)
        meaning: Share of fy that the bars develop from the left
      from_right:
        value: inf if held_right else max(end - x1, 0) / (end - x_to)
        meaning: Share of fy that they develop from the right
      long_enough: {value: x_from <= x_to or free_start or free_end, meaning: The bars are developed somewhere}
    defines:
      held_left: {value: free_start or x_from <= x0, meaning: The bars are developed from the left}
      held_right: {value: free_end or x_to >= x1, meaning: The bars are developed from the right}
      leans_on_tip:
        value: twisted and ((free_start and x_from > x0) or (free_end and x_to < x1))
        meaning: The bars are not developed between the torsion and the tip
      anchored: {value: held_left and held_right, meaning: The bars are developed both ways}
      counts_alone:
        value: anchored or (not twisted and reaches_torsion and long_enough)
        meaning: The bars count with no splice
      lapped:
        meaning: A full lap carries the bars on
        cases:
          - if: place == 'side'
            then: lap >= class_b * max(at_start.ld, at_end.ld)
          - else: any(lap.serves_torsion for lap in laps)
      left_by_lap:
        value: held_left or any(other.held_left for other in lapped_to)
        meaning: One of the sets is developed from the left
      right_by_lap: {value: held_right or any(other.held_right for other in lapped_to), meaning: One is developed from the right}
      held_by_lap:
        value: left_by_lap and right_by_lap and not any(other.counts_alone for other in lapped_to)
        meaning: The two sets are developed both ways only together
      counts:
        value: counts_alone or (lapped and held_by_lap)
        meaning: The bars count in torsion
      As_lost:
        symbol: ΔAs
        meaning: Area that a lap to less steel does not carry on
        cases:
          - if: place == 'side' or not twisted
            then: 0
          - if: x0 < group.whole_from
            then: group.lost_left
          - if: x1 > group.whole_to
            then: group.lost_right
          - else: 0
      As_developed:
        symbol: As
        meaning: Area that bending can use
        cases:
          - if: counts_alone
            then: area
          - if: long_enough
            then: area * min(from_left, from_right)
          - else: 0
      As_usable: {value: "min(As_developed, area - As_lost)", symbol: As, meaning: The same where a splice carries less on}
  - for: cage_bar
    where: leans_on_tip
    assumes: the torsion bars of {the_span} are anchored at its tip, by U-bars or in the member that brings the torque
  # What bending leaves of them.
  - for: cage
    let:
      top_anchored:
        value: sum(bar.area - bar.As_lost for bar in bars if bar.place == 'top' and bar.counts)
        symbol: "As,top"
        meaning: Anchored top steel in the web
      bottom_anchored:
        value: sum(bar.area - bar.As_lost for bar in bars if bar.place == 'bottom' and bar.counts)
        symbol: "As,bot"
        meaning: Anchored bottom steel
      top_developed:
        value: sum(bar.As_usable for bar in bars if bar.place in ('top', 'flange'))
        symbol: "As,dev"
        meaning: Top steel, as far as it is developed
      bottom_developed:
        value: sum(bar.As_usable for bar in bars if bar.place == 'bottom')
        symbol: "As,dev"
        meaning: Bottom steel, as far as it is developed
      As_tie:
        value: top.Nt / (2 * phi_tension * fy_design) if top.Nt > 0 else 0
        symbol: "As,N"
        meaning: Each face's share of an axial tension
    defines:
      Al_sides:
        value: sum(bar.area for bar in bars if bar.place == 'side' and bar.counts)
        symbol: Aℓ,side
        meaning: Anchored side bars
      Al_top:
        value: min(top_anchored, top_developed - max(top.As_required, As_tie))
        symbol: "Aℓ,top"
        meaning: Anchored top steel that bending leaves
      Al_bottom:
        value: min(bottom_anchored, bottom_developed - max(bottom.As_required, As_tie))
        symbol: "Aℓ,bot"
        meaning: Anchored bottom steel that bending leaves
  - for: segment
    where: torsion_counts and stirrups_given and twisted and zone.legs - zone.crossties > 3
    assumes: where torsion counts, the outer two legs belong to one closed stirrup round the whole section, and not to overlapping hoops
  - for: cage
    let:
      below_minimum: {value: top.Mu > 0 and top.As < top.As_min, meaning: The top steel leans on 9.6.1.3}
    where: below_minimum or (bottom.Mu > 0 and bottom.As < bottom.As_min)
    assumes: the extra third of steel that waives As,min (9.6.1.3) is no demand of bending, so torsion may use it
examples:
  - name: main bars just developed both ways
    for: cage_bar
    given: &main {place: top, area: 1000, start: 0, end: 3300, x0: 1000, x1: 1300, group.developed_from: 1000,
      group.developed_to: 1300, free_start: false, free_end: false, lap: 0, laps: [], twisted: true, reaches_torsion: true}
    expect: {anchored: true, counts: true, As_developed: 1000}
  - name: half developed from the left
    for: cage_bar
    given: {<<: *main, x0: 500, x1: 800}
    expect: {counts: false, As_developed: 500}
  - {name: a quarter from the right, for: cage_bar, given: {<<: *main, x0: 2500, x1: 2800}, expect: {As_developed: 250}}
  - {name: at their end, for: cage_bar, given: {<<: *main, x0: 3000, x1: 3300}, expect: {As_developed: 0}}
  - {name: at their start, for: cage_bar, given: {<<: *main, x0: 0, x1: 300}, expect: {As_developed: 0}}
  - {name: at a right tip, for: cage_bar, given: {<<: *main, x1: 3200, free_end: true}, expect: {counts: true}}
  - {name: at a left tip, for: cage_bar, given: {<<: *main, x0: 100, free_start: true}, expect: {counts: true}}
  - name: running on past the torsion
    for: cage_bar
    given: &past {<<: *main, x0: 2500, x1: 2800, twisted: false, group.developed_to: 1000}
    expect: {anchored: false, counts: true}
  - {name: beginning past it, for: cage_bar, given: {<<: *past, reaches_torsion: false}, expect: {counts: false}}
  - {name: a stub, for: cage_bar, given: {<<: *past, group.developed_to: 999}, expect: {counts: false, As_developed: 0}}
  - name: main bars in a full lap count, and bending uses what each has developed
    for: cage_bar
    given: &relay {<<: *main, x0: 2500, x1: 2800, laps: [{serves_torsion: true}],
      lapped_to: [{held_left: false, held_right: true, counts_alone: false}]}
    expect: {counts: true, As_developed: 250}
  - {name: main bars in a short lap, for: cage_bar, given: {<<: *relay, laps: [{serves_torsion: false}]}, expect: {counts: false}}
  - name: side bars just developed
    for: cage_bar
    given: &side {<<: *main, place: side, at_start.l_anchor: 1000, at_end.l_anchor: 2000, at_start.ld: 500, at_end.ld: 1000}
    expect: {counts: true}
  - {name: short of that, for: cage_bar, given: &short {<<: *side, x1: 1301}, expect: {counts: false}}
  - {name: short on the left, for: cage_bar, given: {<<: *side, x0: 999}, expect: {counts: false}}
  - name: in a full lap
    for: cage_bar
    given: &lap {<<: *short, lap: 1300, lapped_to: [{held_left: false, held_right: true, counts_alone: false}]}
    expect: {counts: true}
  - {name: in a short lap, for: cage_bar, given: {<<: *lap, lap: 1299}, expect: {counts: false}}
  - name: the right set of a full lap
    for: cage_bar
    given: {<<: *side, x0: 999, lap: 1300, lapped_to: [{held_left: true, held_right: false, counts_alone: false}]}
    expect: {counts: true}
  - name: the right set, lapped to a stub
    for: cage_bar
    given: {<<: *side, x0: 999, lap: 1300, lapped_to: [{held_left: false, held_right: false, counts_alone: false}]}
    expect: {counts: false}
  - name: lapped to a stub
    for: cage_bar
    given: {<<: *lap, lapped_to: [{held_left: false, held_right: false, counts_alone: false}]}
    expect: {counts: false}
  - name: lapped to bars that count already
    for: cage_bar
    given: {<<: *lap, lapped_to: [{held_left: true, held_right: true, counts_alone: true}]}
    expect: {counts: false}
  - name: what bending leaves
    for: cage
    given: &cage {top.Nt: 0, top.As_required: 900, bottom.As_required: 700, bars: [
      {place: top, area: 600, counts: true, As_lost: 0, As_usable: 600}, {place: top, area: 400, counts: false, As_usable: 200},
      {place: flange, area: 300, counts: true, As_usable: 300}, {place: bottom, area: 800, counts: true, As_lost: 0, As_usable: 800},
      {place: bottom, area: 500, counts: false, As_usable: 250}, {place: side, area: 220, counts: true, As_usable: 220},
      {place: side, area: 400, counts: false, As_usable: 0}]}
    expect: {Al_top: 200, Al_bottom: 350, Al_sides: 220}
  - name: only anchored bars in the web are left
    for: cage
    given: {<<: *cage, top.As_required: 0, bottom.As_required: 0}
    expect: {Al_top: 600, Al_bottom: 800}
  - name: each face carries half of an axial tension
    for: cage
    given: {<<: *cage, top.As_required: 0, top.Nt: 720, beam.phi_tension: 0.9, beam.fy_design: 400}
    expect: {Al_top: 100, Al_bottom: 50}
  - name: the smallest bar that counts
    for: segment
    given: &segment {beam.has_torsion: true, near_torsion: true, cage.bars: [{db: 16, counts: true, place: side},
      {db: 10, counts: false, place: top}, {db: 8, counts: true, place: flange}]}
    expect: {db_cage: 16, cage_spacing: unknown, corner_bars: unknown}
  - {name: far from any torsion, for: segment, given: {<<: *segment, near_torsion: false}, expect: {db_cage: unknown}}
  - {name: no torque, for: segment, given: {<<: *segment, beam.has_torsion: false}, expect: {db_cage: unknown}}
  - name: short bars from a left tip
    for: cage_bar
    given: {<<: *main, free_start: true, group.developed_to: 800}
    expect: {As_developed: 800}
  - name: short bars to a right tip
    for: cage_bar
    given: {<<: *main, free_end: true, group.developed_from: 2000}
    expect: {As_developed: 500}
  - name: just clear of two laps to less steel
    for: cage_bar
    given: &thinned {place: top, twisted: true, x0: 1000, x1: 1000,
      group.whole_from: 1000, group.whole_to: 1000, group.lost_left: 200, group.lost_right: 100}
    expect: {As_lost: 0}
  - {name: in the left one, for: cage_bar, given: {<<: *thinned, group.whole_from: 1001}, expect: {As_lost: 200}}
  - {name: in the right one, for: cage_bar, given: {<<: *thinned, group.whole_to: 999}, expect: {As_lost: 100}}
  - {name: beyond the torsion, for: cage_bar, given: {<<: *thinned, group.whole_to: 999, twisted: false}, expect: {As_lost: 0}}
  - {name: side bars have their own laps, for: cage_bar, given: {place: side}, expect: {As_lost: 0}}
  - {name: short of a right tip, for: cage_bar, given: &tip {<<: *main, x1: 1301, free_end: true}, expect: {assumes: true}}
  - {name: developed before it, for: cage_bar, given: {<<: *tip, x1: 1300}, expect: {assumes: false}}
  - {name: past the torsion, for: cage_bar, given: {<<: *tip, twisted: false}, expect: {assumes: false}}
  - {name: short of a left tip, for: cage_bar, given: {<<: *main, x0: 999, free_start: true}, expect: {assumes: true}}
  - {name: developed before that, for: cage_bar, given: {<<: *main, free_start: true}, expect: {assumes: false}}
  - {name: bending uses what a splice carries on, for: cage_bar, given: {<<: *main, As_lost: 300}, expect: {As_usable: 700}}
  - name: a lap in torsion
    for: lap
    given: &twist {beam.torsion_counts: true, x0: 1000, x1: 1500, beam.segments: [{twisted: true, x0: 1400, x1: 1700}]}
    expect: {in_torsion: true}
  - name: beside it
    for: lap
    given: {<<: *twist, beam.segments: [{twisted: true, x0: 1500, x1: 1700}, {twisted: true, x0: 0, x1: 1000}, {twisted: false}]}
    expect: {in_torsion: false}
  - {name: with no torsion, for: lap, given: {<<: *twist, beam.torsion_counts: false}, expect: {in_torsion: false}}
  - {name: a full lap, for: lap, given: &full {is_class_b: true, beam.frame: none}, expect: {serves_torsion: true}}
  - {name: a short one, for: lap, given: {<<: *full, is_class_b: false}, expect: {serves_torsion: false}}
  - {name: in a hinge, for: lap, given: &hinge {<<: *full, beam.frame: special, span.cantilever: false, sound: false}, expect: {serves_torsion: false}}
  - {name: clear of it, for: lap, given: {<<: *hinge, sound: true}, expect: {serves_torsion: true}}
  - {name: on an overhang, for: lap, given: {<<: *hinge, span.cantilever: true}, expect: {serves_torsion: true}}
  - name: two hoops in torsion
    for: segment
    given: &hoops {beam.torsion_counts: true, beam.stirrups_given: true, twisted: true, zone.legs: 4, zone.crossties: 0}
    expect: {assumes: true}
  - {name: one hoop with a crosstie, for: segment, given: {<<: *hoops, zone.crossties: 1}, expect: {assumes: false}}
  - {name: below the threshold, for: segment, given: {<<: *hoops, twisted: false}, expect: {assumes: false}}
  - {name: no stirrups are given, for: segment, given: {<<: *hoops, beam.stirrups_given: false}, expect: {assumes: false}}
  - {name: no torsion, for: segment, given: {<<: *hoops, beam.torsion_counts: false}, expect: {assumes: false}}
  - name: the minimum on both faces
    for: cage
    given: &least {top: {Mu: 10, As: 700, As_min: 700}, bottom: {Mu: 10, As: 700, As_min: 700}}
    expect: {assumes: false}
  - {name: less on top, for: cage, given: {<<: *least, top: {Mu: 10, As: 699, As_min: 700}}, expect: {assumes: true}}
  - {name: less at the bottom, for: cage, given: {<<: *least, bottom: {Mu: 10, As: 699, As_min: 700}}, expect: {assumes: true}}
  - {name: with no moment, for: cage, given: {top: {Mu: 0, As: 100, As_min: 700}, bottom: {Mu: 0, As: 100, As_min: 700}}, expect: {assumes: false}}
