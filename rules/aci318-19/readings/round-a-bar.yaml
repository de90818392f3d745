clause: round-a-bar
title: What is taken to surround a bar
kind: requirement
summary: >-
  A bar is developed with the cover, the spacing and the casting position that it has in its span. A beam says so where the
  drawing shows other surroundings: a narrower support, a deeper member, another cover, or a tip that lies inside a support.
  A support's side cover that leaves no room for the bars needs review.
constants:
  top_bar: {as_in: 25.4.2.5}
parts:
  - for: termination
    where: width_to_spare < 0
    applies:
      - {if: has_side_cover, else: no support gives a side cover}
    require: False
    unmet: undecided
    says: A side cover of {support_cover} leaves no room for {the_bars} in {the_support}.
    review: Check `side_cover` against the support's `breadth`, or against the web's width over a bearing.
  - for: termination
    where: cover_gained > 0 and ends_in != 'straight'
    assumes: the bars are moved inward at {the_support} to have the `side_cover` that it gives, and keep their spacing
  - for: termination
    where: in_narrow_support
    assumes: bars that end in {the_support}, which is narrower than the web, keep their spacing and cover there, as in a beam across it
  - for: termination
    where: ends_in == 'straight' and depth_beneath > top_bar
    assumes: bottom bars that end straight in a deeper member are not top bars there, although more than {top_bar} is cast beneath them
  - for: termination
    where: covers_differ
    assumes: bars that cross spans of different covers are eased in the support, and keep the cover of each span
  - for: termination
    where: in_broad_support and ends_in != 'straight'
    assumes: the beam is centred on each support whose `breadth` gives its hooks their side cover; give `side_cover` if it is not
  - for: termination
    where: at_roof_corner and ends_in == 'hook' and bar.thinly_covered
    assumes: a corner joint at a roof encloses its thinly covered top hooks, so they need none of the ties of 25.4.3.4
  - for: beam
    where: drawn_past_its_tip
    assumes: the concrete runs to the outer faces of the end supports, although `start` or `end` lies inside one
examples:
  - name: nothing unusual
    for: termination
    given: &end {in_narrow_support: false, ends_in: straight, depth_beneath: 300, covers_differ: false, in_broad_support: false,
      at_roof_corner: false, beam.has_side_cover: true, cover_gained: 0, width_to_spare: 0}
    expect: {assumes: false}
  - {name: a narrow support, for: termination, given: {<<: *end, in_narrow_support: true}, expect: {assumes: true}}
  - {name: a deep girder, for: termination, given: &deep {<<: *end, depth_beneath: 301}, expect: {assumes: true}}
  - {name: a hook in it, for: termination, given: {<<: *deep, ends_in: hook}, expect: {assumes: false}}
  - {name: two covers, for: termination, given: {<<: *end, covers_differ: true}, expect: {assumes: true}}
  - {name: a tip inside a support, for: beam, given: {drawn_past_its_tip: true}, expect: {assumes: true}}
  - {name: none, for: beam, given: {drawn_past_its_tip: false}, expect: {assumes: false}}
  - {name: a hook in a broad column, for: termination, given: &broad {<<: *end, ends_in: hook, in_broad_support: true}, expect: {assumes: true}}
  - {name: a straight bar there, for: termination, given: {<<: *broad, ends_in: straight}, expect: {assumes: false}}
  - name: a hook at a roof corner
    for: termination
    given: &roof {<<: *end, ends_in: hook, at_roof_corner: true, bar.thinly_covered: true}
    expect: {assumes: true}
  - {name: well covered, for: termination, given: {<<: *roof, bar.thinly_covered: false}, expect: {assumes: false}}
  - {name: with no hook, for: termination, given: {<<: *roof, ends_in: straight}, expect: {assumes: false}}
  - {name: a side cover that just leaves room, for: termination, given: *end, expect: not_applicable}
  - {name: one that leaves none, for: termination, given: &tight {<<: *end, width_to_spare: -1}, expect: undecided}
  - {name: none is given, for: termination, given: {<<: *tight, beam.has_side_cover: false}, expect: not_applicable}
  - {name: more than straight bars have, for: termination, given: &moved {<<: *end, ends_in: hook, cover_gained: 1}, expect: {assumes: true}}
  - {name: of no use without a hook, for: termination, given: {<<: *moved, ends_in: straight}, expect: {assumes: false}}
