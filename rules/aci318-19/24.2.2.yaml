clause: 24.2.2
title: Maximum permissible calculated deflections
kind: requirement
summary: >-
  The immediate deflection under floor live load, and under roof load, has a limit. So has all that happens after
  nonstructural elements are attached, and that limit is tighter if they are fragile.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [9.5.2.6]
for: deflection_limit
where: limit_applies
let:
  l: {value: of.span.span_length, symbol: ℓ, meaning: Span}
  divisor:
    meaning: Least ratio of span to deflection
    cases:
      - if: limit == 'roof'
        then: 180
      - if: limit == 'live'
        then: 360
      - if: fragile_partitions
        then: 480
      - else: 240
  occasion:
    meaning: The deflection that is limited
    cases:
      - if: limit == 'live'
        then: "'under live load'"
      - if: limit == 'roof'
        then: "'under roof load'"
      - else: "'after nonstructural elements are attached'"
  delta_max: {value: l / divisor, symbol: Δmax, meaning: Limit}
require: delta <= delta_max
says: "{the_span} deflects {delta} {occasion}. The limit is ℓ/{divisor}, or {delta_max}."
examples:
  - name: a floor at its limit
    given: &si {limit_applies: true, limit: live, beam.fragile_partitions: false, of.span.span_length: 7200,
      of.span.cantilever: false, delta: 20}
    expect: {status: pass, demand: 20, capacity: 20}
  - {name: just over it, given: {<<: *si, delta: 20.1}, expect: fail}
  - {name: a roof, given: {<<: *si, limit: roof}, expect: {capacity: 40}}
  - {name: sturdy attachments, given: {<<: *si, limit: long_term}, expect: {capacity: 30}}
  - {name: fragile ones, given: {<<: *si, limit: long_term, beam.fragile_partitions: true}, expect: {status: fail, capacity: 15}}
  - {name: no such load, given: {<<: *si, limit_applies: false}, expect: not_applicable}
  - {name: a floor, units: US, given: {<<: *si, of.span.span_length: 360, delta: 1}, expect: {status: pass, capacity: 1}}
