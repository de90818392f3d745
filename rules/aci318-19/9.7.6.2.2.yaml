clause: 9.7.6.2.2
title: Maximum spacing of shear reinforcement
kind: requirement
summary: Stirrups that are needed must be close enough along the beam and across it, and twice as close under high shear.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md and audits/si-constants-check.md"
formerly: [11.4.5, 11.4.5.1, 11.4.5.3]
constants:
  k_high: {SI: 0.33 MPa^0.5, US: 4 psi^0.5}
  s_low: {SI: 600 mm, US: 24 in}
  s_high: {SI: 300 mm, US: 12 in}
parts:
  - for: segment
    defines:
      Vs_high: {value: k_high * sqrt(fc) * bw * d, symbol: "Vs,lim", meaning: Shear in the stirrups that halves the limits}
      high_shear: {value: Vs_required > Vs_high, meaning: The stirrups must carry a high shear}
      s_max:
        cases:
          - if: Vs_required > Vs_high
            then: min(d / 4, s_high)
          - else: min(d / 2, s_low)
        symbol: smax
        meaning: Maximum spacing along the beam
      s_max_across:
        value: min(d / 2, s_high) if high_shear else min(d, s_low)
        symbol: sw,max
        meaning: Maximum spacing of legs across the width
  - for: segment
    applies:
      - {if: needs_stirrups, else: the shear is too low to call for stirrups}
      - {if: zone.present, else: there are no stirrups here}
    let:
      s_even:
        value: (bw - 2 * span.cover_side - zone.db) / max(zone.leg_places - 1, 1)
        symbol: sw
        meaning: Spacing of evenly spread legs
      s_across:
        value: max(zone.leg_spacing, s_even) if zone.leg_spacing_given else s_even
        symbol: sw
        meaning: Spacing of legs across the width
    require:
      all_of:
        along: s <= s_max
        across: s_across <= s_max_across
    says: >-
      The stirrups are {s} apart, and their legs {s_across} apart across the width. The limits are {s_max} and
      {s_max_across}, since Vs = {Vs_required} is required (they halve above {Vs_high}).
examples:
  - name: at the threshold of high shear
    given: &si {beam.fc: 25, needs_stirrups: true, zone.present: true, zone.leg_places: 2, zone.db: 10, span.cover_side: 40,
      zone.leg_spacing_given: false, bw: 300, d: 500, Vs_required: 247.5, s: 250}
    expect: {status: pass, s_max: 250, s_max_across: 500}
  - {name: just past it, given: {<<: *si, Vs_required: 248}, expect: {status: fail, s_max: 125, s_max_across: 250}}
  - {name: a deep beam, given: {<<: *si, d: 1400}, expect: {s_max: 600, s_max_across: 600}}
  - name: a deep beam under high shear
    given: {<<: *si, d: 1400, Vs_required: 990}
    expect: {s_max: 300, s_max_across: 300}
  - {name: too far apart, given: {<<: *si, s: 250.5}, expect: fail}
  - {name: legs just close enough, given: {<<: *si, bw: 590}, expect: pass}
  - {name: legs too far apart, given: {<<: *si, bw: 591}, expect: {status: fail, demand: 501}}
  - {name: a third leg, given: {<<: *si, zone.leg_places: 3, bw: 1092}, expect: {status: fail, demand: 501}}
  - {name: a single leg, given: {<<: *si, zone.leg_places: 1, bw: 591}, expect: {status: fail, demand: 501}}
  - {name: none needed, given: {<<: *si, needs_stirrups: false}, expect: not_applicable}
  - {name: none there, given: {<<: *si, zone.present: false}, expect: not_applicable}
  - name: at the threshold of high shear
    units: US
    given: &us {beam.fc: 3600, needs_stirrups: true, zone.present: true, zone.leg_places: 2, zone.db: 0.5, span.cover_side: 1.5,
      zone.leg_spacing_given: false, bw: 12, d: 20, Vs_required: 57.6, s: 10}
    expect: {status: pass, s_max: 10, s_max_across: 20}
  - name: just past it
    units: US
    given: {<<: *us, Vs_required: 57.715}
    expect: {status: fail, s_max: 5, s_max_across: 10}
  - {name: a deep beam, units: US, given: {<<: *us, d: 56}, expect: {s_max: 24, s_max_across: 24}}
  - name: a deep beam under high shear
    units: US
    given: {<<: *us, d: 56, Vs_required: 230.4}
    expect: {s_max: 12, s_max_across: 12}
  - name: overlapping hoops with a wide middle cell
    given: {<<: *si, bw: 900, zone.leg_places: 4, zone.leg_spacing_given: true, zone.leg_spacing: 501}
    expect: {status: fail, demand: 501}
  - name: legs cannot be closer than when evenly spread
    given: {<<: *si, bw: 591, zone.leg_spacing_given: true, zone.leg_spacing: 300}
    expect: {status: fail, demand: 501}
