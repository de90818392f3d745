clause: 25.3.1
title: Standard hooks for bars in tension
kind: requirement
summary: A hook counts as standard only with a wide enough bend and a long enough tail.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.1.1, 7.1.2, 7.2.1]
constants:
  db_small: {SI: 25.4 mm, US: 1.0 in}
  db_medium: {SI: 36 mm, US: 1.41 in}
  least_tail: {SI: 65 mm, US: 2.5 in}
for: bar_group
where: hooked_90 or hooked_180
defines:
  bend_standard:
    symbol: Dmin
    meaning: Minimum inside diameter of the bend
    cases:
      - if: db <= db_small
        then: 6 * db
      - if: db <= db_medium
        then: 8 * db
      - else: 10 * db
  tail_standard: {value: "12 * db if hooked_90 else max(4 * db, least_tail)", symbol: "ℓext,min", meaning: Minimum tail}
  bend_drawn: {value: bend if bend_given else bend_standard, symbol: D, meaning: Inside diameter of the bend}
  tail_drawn: {value: tail if tail_given else tail_standard, symbol: ℓext, meaning: Straight tail}
require:
  all_of:
    bend: bend_drawn >= bend_standard
    tail: tail_drawn >= tail_standard
says: >-
  The hooks of {the_bars} have a bend of {bend_drawn} and a tail of {tail_drawn}. A standard hook has at least {bend_standard}
  and {tail_standard}.
examples:
  - name: the largest small bar
    given: &si {hooked_90: true, hooked_180: false, bend_given: false, tail_given: false, db: 25.4}
    expect: {status: pass, bend_standard: 152.4, tail_standard: 304.8}
  - {name: just larger, given: {<<: *si, db: 25.451}, expect: {bend_standard: 203.61}}
  - {name: the largest medium bar, given: {<<: *si, db: 36}, expect: {bend_standard: 288}}
  - {name: just larger again, given: {<<: *si, db: 36.072}, expect: {bend_standard: 360.72}}
  - name: the least tail of a half turn
    given: {<<: *si, hooked_90: false, hooked_180: true, db: 12}
    expect: {tail_standard: 65}
  - name: a half turn on a larger bar
    given: {<<: *si, hooked_90: false, hooked_180: true, db: 25}
    expect: {tail_standard: 100}
  - name: drawn to the least sizes
    given: &si2 {hooked_90: true, hooked_180: false, db: 20, bend_given: true, bend: 120, tail_given: true, tail: 240}
    expect: pass
  - {name: a tight bend, given: {<<: *si2, bend: 119.8}, expect: fail}
  - {name: a short tail, given: {<<: *si2, tail: 239.6}, expect: fail}
  - {name: a straight bar, given: {<<: *si2, hooked_90: false}, expect: not_applicable}
  - name: the largest small bar
    units: US
    given: &us {hooked_90: true, hooked_180: false, bend_given: false, tail_given: false, db: 1}
    expect: {status: pass, bend_standard: 6, tail_standard: 12}
  - {name: just larger, units: US, given: {<<: *us, db: 1.002}, expect: {bend_standard: 8.016}}
  - {name: the largest medium bar, units: US, given: {<<: *us, db: 1.41}, expect: {bend_standard: 11.28}}
  - {name: just larger again, units: US, given: {<<: *us, db: 1.4128}, expect: {bend_standard: 14.128}}
  - name: the least tail of a half turn
    units: US
    given: {<<: *us, hooked_90: false, hooked_180: true, db: 0.5}
    expect: {tail_standard: 2.5}
