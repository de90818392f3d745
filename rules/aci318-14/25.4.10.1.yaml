amends: 25.4.10.1
summary: >-
  On request, a straight or hooked bar's length shrinks with its stress. Never at an end support, for bars that must be continuous,
  or in a seismic system from category D up.
confirmed: recalled
let:
  seismic: lateral and seismic_category not in ('A', 'B', 'C')
defines:
  l_needed:
    cases:
      - if: credit_allowed and bar.ends_in == 'straight'
        then: max(bar.ld_calculated * stress_share, ld_floor)
      - if: credit_allowed and bar.ends_in == 'hook' and bar.bundle <= 1
        then: min(max(bar.hook.ldh_calculated * stress_share, bar.hook.ldh_floor), bar.l_anchor)
      - else: bar.l_anchor
examples:
  - name: in proportion to the steel needed
    given: &si {beam.excess_steel_credit: true, beam.perimeter: false, beam.lateral: false, beam.ld_floor: 300,
      at_end_support: false, bar.bundle: 1, bar.ends_in: straight, bar.ld_calculated: 1000, bar.l_anchor: 1000, section.As: 2000,
      section.As_required: 1500}
    expect: {l_needed: 750}
  - {name: not below the floor, given: {<<: *si, section.As_required: 200}, expect: {l_needed: 300}}
  - {name: never longer, given: {<<: *si, section.As_required: 2400}, expect: {l_needed: 1000}}
  - {name: not asked for, given: {<<: *si, beam.excess_steel_credit: false}, expect: {l_needed: 1000}}
  - {name: at an end support, given: {<<: *si, at_end_support: true}, expect: {l_needed: 1000}}
  - {name: in a perimeter beam, given: {<<: *si, beam.perimeter: true}, expect: {l_needed: 1000}}
  - name: a lateral system in category C
    given: {<<: *si, beam.lateral: true, beam.seismic_category: C}
    expect: {l_needed: 750}
  - {name: in category D, given: {<<: *si, beam.lateral: true, beam.seismic_category: D}, expect: {l_needed: 1000}}
  - name: a hook
    given: {<<: *si, bar.ends_in: hook, bar.hook.ldh_calculated: 400, bar.hook.ldh_floor: 200}
    expect: {l_needed: 300}
  - name: not below a hook's floor
    given: {<<: *si, bar.ends_in: hook, section.As_required: 200, bar.hook.ldh_calculated: 400, bar.hook.ldh_floor: 200}
    expect: {l_needed: 200}
  - name: nor above its full length
    given: {<<: *si, bar.ends_in: hook, section.As_required: 2400, bar.hook.ldh_calculated: 400,
      bar.hook.ldh_floor: 200}
    expect: {l_needed: 400}
  - {name: a head, given: {<<: *si, bar.ends_in: head, bar.l_anchor: 400}, expect: {l_needed: 400}}
  - name: a hook in a bundle
    given: {<<: *si, bar.ends_in: hook, bar.bundle: 2, bar.l_anchor: 400}
    expect: {l_needed: 400}
