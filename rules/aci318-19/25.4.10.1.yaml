clause: 25.4.10.1
title: Reduction of development length for excess reinforcement
kind: definition
summary: >-
  On request, a straight bar's length shrinks with its stress. Never at an end support, for bars that must be continuous,
  or in a seismic system from category C up.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (it bars the reduction from category D up; other notes say C, which is the safe side)"
formerly: [12.2.5]
parts:
  - for: peak
    let:
      seismic: {value: "lateral and seismic_category not in ('A', 'B')", meaning: The beam resists strong earthquakes}
    defines:
      credit_allowed:
        value: excess_steel_credit and not at_end_support and not perimeter and not seismic
        meaning: The reduction is asked for and permitted
      l_needed:
        symbol: ℓreq
        meaning: Length that the bar needs beyond the peak
        cases:
          - if: credit_allowed and bar.ends_in == 'straight'
            then: max(bar.ld_calculated * stress_share, ld_floor)
          - else: bar.l_anchor
  - for: peak
    where: excess_steel_credit
    defines:
      stress_share: {value: "min(section.As_required / section.As, 1)", symbol: "As,req/As", meaning: Share of the steel required}
examples:
  - name: in proportion to the steel needed
    given: &si {beam.excess_steel_credit: true, beam.perimeter: false, beam.lateral: false, beam.ld_floor: 300,
      at_end_support: false, bar.ends_in: straight, bar.ld_calculated: 1000, bar.l_anchor: 1000, section.As: 2000,
      section.As_required: 1500}
    expect: {credit_allowed: true, l_needed: 750}
  - {name: not below the floor, given: {<<: *si, section.As_required: 200}, expect: {l_needed: 300}}
  - {name: never longer, given: {<<: *si, section.As_required: 2400}, expect: {l_needed: 1000}}
  - {name: not asked for, given: {<<: *si, beam.excess_steel_credit: false}, expect: {l_needed: 1000}}
  - {name: at an end support, given: {<<: *si, at_end_support: true}, expect: {l_needed: 1000}}
  - {name: in a perimeter beam, given: {<<: *si, beam.perimeter: true}, expect: {l_needed: 1000}}
  - name: a lateral system in category B
    given: {<<: *si, beam.lateral: true, beam.seismic_category: B}
    expect: {l_needed: 750}
  - {name: in category C, given: {<<: *si, beam.lateral: true, beam.seismic_category: C}, expect: {l_needed: 1000}}
  - {name: a hook, given: {<<: *si, bar.ends_in: hook, bar.l_anchor: 400}, expect: {l_needed: 400}}
  - {name: no share unless asked for, given: {<<: *si, beam.excess_steel_credit: false}, expect: {stress_share: unknown}}
