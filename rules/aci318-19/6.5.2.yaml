clause: 6.5.2
title: Approximate moments
kind: definition
summary: Each moment is wu ln² over a divisor that depends on its place. For hogging, ln is the mean of the two spans.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.3.3]
constants:
  stiff_ratio: {value: 8, meaning: Ratio of column to beam stiffness above which the columns count as stiff}
parts:
  - for: coefficient_span
    defines:
      stiff_columns: {value: all(end.stiff_column for end in ends), meaning: Both ends are held by stiff columns}
      sagging_divisor:
        meaning: Divisor for the positive moment
        cases:
          - if: not end_span
            then: 16
          - if: end_unrestrained
            then: 11
          - else: 14
      M_per_wu: {value: ln ** 2 / sagging_divisor, symbol: Mu/wu, meaning: Positive moment over the load}
  - for: coefficient_face
    defines:
      stiff_column: {value: K_columns > stiff_ratio * member.K_beam, meaning: The columns are stiff beside the beam}
      hogging_divisor:
        meaning: Divisor for the negative moment
        cases:
          - if: member.stiff_columns or fixed_end
            then: 12
          - if: exterior
            then: 24 if on_girder else 16
          - if: member.end_span
            then: 9 if two_spans else 10
          - else: 11
      ln_mean: {value: (member.ln + ln_beyond) / 2, symbol: ℓn, meaning: Mean of the clear spans at the support}
      M_per_wu:
        value: 0 if exterior and unrestrained else ln_mean ** 2 / hogging_divisor
        symbol: Mu/wu
        meaning: Negative moment over the load
examples:
  - name: an inner span
    for: coefficient_span
    given: &span {ln: 6000, end_span: false, end_unrestrained: false, ends: [{stiff_column: true}, {stiff_column: false}]}
    expect: {M_per_wu: 2250000, stiff_columns: false}
  - {name: an integral end, for: coefficient_span, given: {<<: *span, end_span: true}, expect: {sagging_divisor: 14}}
  - name: an unrestrained end
    for: coefficient_span
    given: {<<: *span, end_span: true, end_unrestrained: true}
    expect: {sagging_divisor: 11}
  - name: stiff columns at both ends
    for: coefficient_span
    given: {<<: *span, ends: [{stiff_column: true}, {stiff_column: true}]}
    expect: {stiff_columns: true}
  - name: an inner face
    for: coefficient_face
    given: &face {member.ln: 6000, ln_beyond: 7200, member.stiff_columns: false, member.end_span: false, fixed_end: false,
      exterior: false, on_girder: false, two_spans: false, unrestrained: true, K_columns: 8000, member.K_beam: 1000}
    expect: {M_per_wu: 3960000, stiff_column: false}
  - {name: a stiff column, for: coefficient_face, given: {<<: *face, K_columns: 8010}, expect: {stiff_column: true}}
  - {name: between two, for: coefficient_face, given: {<<: *face, member.stiff_columns: true}, expect: {hogging_divisor: 12}}
  - {name: a fixed end, for: coefficient_face, given: {<<: *face, fixed_end: true}, expect: {hogging_divisor: 12}}
  - {name: the first inner support, for: coefficient_face, given: {<<: *face, member.end_span: true}, expect: {hogging_divisor: 10}}
  - name: of two spans
    for: coefficient_face
    given: {<<: *face, member.end_span: true, two_spans: true}
    expect: {hogging_divisor: 9}
  - name: an outer column
    for: coefficient_face
    given: {<<: *face, exterior: true, unrestrained: false, ln_beyond: 6000}
    expect: {M_per_wu: 2250000}
  - {name: a spandrel, for: coefficient_face, given: {<<: *face, exterior: true, on_girder: true}, expect: {hogging_divisor: 24}}
  - {name: an outer bearing, for: coefficient_face, given: {<<: *face, exterior: true}, expect: {M_per_wu: 0}}
