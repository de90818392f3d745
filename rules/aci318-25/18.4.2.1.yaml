amends: 18.4.2.1
summary: >-
  Two bars run the whole span on each face, the bottom ones a quarter of the greatest bottom steel, and develop 1.25 fy at the
  supports' faces.
confirmed: text
defines:
  counts_in_intermediate: class_b_laps and all(bar.developed_beyond_yield for bar in anchorages)
examples:
  - name: developed for 1.25 fy
    for: continuous_bars
    given: &bars {beam.frame: intermediate, class_b_laps: true, anchorages: [{developed_beyond_yield: true}]}
    expect: {counts_in_intermediate: true}
  - {name: a short lap, for: continuous_bars, given: {<<: *bars, class_b_laps: false}, expect: {counts_in_intermediate: false}}
  - name: developed only for fy
    for: continuous_bars
    given: {<<: *bars, anchorages: [{developed: true, developed_beyond_yield: false}]}
    expect: {counts_in_intermediate: false}
