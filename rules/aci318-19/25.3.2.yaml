clause: 25.3.2
title: Standard hooks for stirrups and hoops
kind: requirement
summary: A stirrup's hook needs a minimum bend and extension for its size and angle. None is defined for the largest bars.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (inch-pound only)"
formerly: [7.1.3, 7.2.2]
constants:
  db_small: {SI: 16 mm, US: 0.63 in}
  db_largest: {SI: 25.4 mm, US: 1.0 in}
  tail_bent: {SI: 75 mm, US: 3 in}
  tail_180: {SI: 65 mm, US: 2.5 in}
for: stirrup_zone
applies:
  - {if: in_clear_span, else: the zone lies within a support}
  - {if: hook > 0 or bend_given, else: the stirrups have no hooks}
let:
  tail_drawn: {value: tail if tail_given else tail_standard, symbol: ℓext, meaning: Straight extension of the hook}
  bend_drawn: {value: bend if bend_given else bend_standard, symbol: D, meaning: Inside diameter of the bend}
defines:
  bend_standard: {value: 4 * db if db <= db_small else 6 * db, symbol: Dmin, meaning: Minimum inside bend diameter}
  tail_standard:
    symbol: ℓext,min
    meaning: Minimum straight extension
    cases:
      - if: hook == 180
        then: max(4 * db, tail_180)
      - if: hook == 90 and db > db_small
        then: 12 * db
      - else: max(6 * db, tail_bent)
require:
  all_of:
    tail: tail_drawn >= tail_standard
    bend: bend_drawn >= bend_standard
    size: db <= db_largest
says: >-
  The hooks of {the_stirrups} extend {tail_drawn} past a bend of {bend_drawn}. They need {tail_standard} and
  {bend_standard}, on a bar no thicker than {db_largest}.
examples:
  - name: the largest small stirrup
    given: &si {in_clear_span: true, hook: 90, bend_given: false, tail_given: false, db: 16}
    expect: {status: pass, bend_standard: 64, tail_standard: 96}
  - {name: just larger, given: {<<: *si, db: 16.032}, expect: {bend_standard: 96.192, tail_standard: 192.38}}
  - {name: the largest stirrup, given: {<<: *si, hook: 135, db: 25.4}, expect: {status: pass, tail_standard: 152.4}}
  - {name: too large for a stirrup, given: {<<: *si, db: 25.451}, expect: fail}
  - {name: the least tail, given: {<<: *si, hook: 135, db: 10}, expect: {tail_standard: 75}}
  - {name: the least tail of a half turn, given: {<<: *si, hook: 180, db: 10}, expect: {tail_standard: 65}}
  - {name: a half turn on a large stirrup, given: {<<: *si, hook: 180, db: 20}, expect: {tail_standard: 80}}
  - {name: no hooks, given: {<<: *si, hook: 0, db: 10}, expect: not_applicable}
  - {name: inside a support, given: {<<: *si, in_clear_span: false, db: 10}, expect: not_applicable}
  - name: drawn to the least sizes
    given: &si2 {in_clear_span: true, hook: 135, db: 10, bend_given: true, bend: 40, tail_given: true, tail: 75}
    expect: pass
  - {name: a tight bend, given: {<<: *si2, bend: 39.9}, expect: fail}
  - {name: a short tail, given: {<<: *si2, tail: 74.9}, expect: fail}
  - name: the largest small stirrup
    units: US
    given: &us {in_clear_span: true, hook: 90, bend_given: false, tail_given: false, db: 0.63}
    expect: {status: pass, bend_standard: 2.52, tail_standard: 3.78}
  - name: just larger
    units: US
    given: {<<: *us, db: 0.63126}
    expect: {bend_standard: 3.7876, tail_standard: 7.5751}
  - {name: the largest stirrup, units: US, given: {<<: *us, hook: 135, db: 1}, expect: {status: pass, tail_standard: 6}}
  - {name: too large for a stirrup, units: US, given: {<<: *us, db: 1.002}, expect: fail}
  - {name: the least tail, units: US, given: {<<: *us, hook: 135, db: 0.375}, expect: {tail_standard: 3}}
  - name: the least tail of a half turn
    units: US
    given: {<<: *us, hook: 180, db: 0.375}
    expect: {tail_standard: 2.5}
  - {name: the bend of a U-bar, given: {in_clear_span: true, hook: 0, db: 10, tail_given: false, bend_given: true, bend: 39}, expect: fail}
