clause: joint-size
title: A joint is no larger than its column
kind: requirement
summary: >-
  A joint is checked with its support's width and breadth, and with the beam's concrete. If the column below is smaller than
  that, and none above makes up for it, the checks of a seismic joint do not hold. A beam says so if any storey is smaller
  or weaker. Across the beam, only the breadth under the web must be made up. A support with no breadth is as broad as the beam.
constants:
  c2_least: {as_in: 18.6.2.1(c)}
parts:
  - for: span_end
    where: seismic_joints and span.in_frame and column_shortfall > 0
    require: False
    unmet: undecided
    says: >-
      The column at {the_support} is {column_shortfall} smaller, along the beam or across it, than the joint that was checked.
    review: >-
      Give the support the `width` and `breadth` of its column, since they set the joint's depth, its core and the room for
      hooks. If the joint is truly larger, as in a capital, give its `stiffness` in place of the storeys.
  - for: span_end
    where: storey_shortfall > 0
    assumes: the joint at {the_support} keeps its full size, although a storey of its column is smaller
  - for: span_end
    where: fc_column < fc
    assumes: the joint at {the_support} is cast in the beam's concrete, although its column has f'c = {fc_column}
  - for: span_end
    where: storey_excess > 0
    assumes: the faces of the joint at {the_support} are those of its `width`, although a storey of its column is wider
  - for: span_end
    where: round_column
    assumes: the joint at {the_support} is square, or the bars are moved inward to lie in the core of its round column
  - for: joint
    where: frame == 'special' and not c2_given and span.bw > c2_least
    assumes: a column with no `breadth` is as broad as the beam for its hooks, and at least {c2_least} broad for 18.6.2.1(c)
examples:
  - name: a column as large as the joint
    for: span_end
    given: &same {storey_excess: 0, round_column: false,
      beam.seismic_joints: true, span.in_frame: true, column_shortfall: 0, storey_shortfall: 0, fc_column: 28, beam.fc: 28}
    expect: {status: not_applicable, assumes: false}
  - {name: a smaller column, for: span_end, given: &small {<<: *same, column_shortfall: 0.5}, expect: undecided}
  - {name: no seismic joints, for: span_end, given: {<<: *small, beam.seismic_joints: false}, expect: not_applicable}
  - {name: a cantilever, for: span_end, given: {<<: *small, span.in_frame: false}, expect: not_applicable}
  - {name: a smaller storey above, for: span_end, given: {<<: *same, storey_shortfall: 0.5}, expect: {assumes: true}}
  - {name: weaker concrete, for: span_end, given: {<<: *same, fc_column: 27}, expect: {assumes: true}}
  - {name: a wider storey, given: {storey_excess: 1}, expect: {assumes: true}}
  - {name: a round column, given: {round_column: true}, expect: {assumes: true}}
  - {name: a wide beam on a column of no breadth, for: joint, given: &wide {beam.frame: special, c2_given: false, span.bw: 301}, expect: {assumes: true}}
  - {name: a narrow one, for: joint, given: {<<: *wide, span.bw: 300}, expect: {assumes: false}}
  - {name: in inches, for: joint, units: US, given: {<<: *wide, span.bw: 12.1}, expect: {assumes: true}}
  - {name: and narrow, for: joint, units: US, given: {<<: *wide, span.bw: 12}, expect: {assumes: false}}
  - {name: the breadth is given, for: joint, given: {<<: *wide, c2_given: true}, expect: {assumes: false}}
  - {name: another frame, for: joint, given: {<<: *wide, beam.frame: intermediate}, expect: {assumes: false}}
