amends: 25.4.3.4
summary: >-
  A hook that is relied on at the end of a beam, with thin cover both beside and over it, must lie within close ties. Continuous
  bars rely on it until their straight length develops 1.25 fy.
confirmed: recalled
constants:
  overstrength: {as_in: 9.7.7.4(terms)}
defines:
  lacks_ties: hook.at_free_end and run < overstrength * ld and thinly_covered and hook.tie_spacing > s_ties
examples:
  - name: a hook that only 1.25 fy needs
    for: anchorage
    given: &hook {ends_in: hook, db: 16, run: 599, ld: 480, thinly_covered: true, hook.at_free_end: true, hook.tie_spacing: 49}
    expect: {lacks_ties: true}
  - {name: long enough without it, for: anchorage, given: {<<: *hook, run: 600}, expect: {lacks_ties: false}}
  - {name: tied, for: anchorage, given: {<<: *hook, hook.tie_spacing: 48}, expect: {lacks_ties: false}}
  - {name: well covered, for: anchorage, given: {<<: *hook, thinly_covered: false}, expect: {lacks_ties: false}}
  - {name: in a column, for: anchorage, given: {<<: *hook, hook.at_free_end: false}, expect: {lacks_ties: false}}
