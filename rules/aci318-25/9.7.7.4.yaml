amends: 9.7.7.4
summary: Bars that integrity relies on develop a quarter more than their yield strength at the face of an end support.
confirmed: text
parts:
  - for: continuous_bars
    defines:
      anchored: all(bar.developed_beyond_yield for bar in anchorages)
  - for: span
    says: The continuous bars that {the_span} relies on must develop 1.25 fy at the face of an end support.
examples:
  - {name: developed for 1.25 fy, given: {anchorages: [{developed_beyond_yield: true}]}, expect: {anchored: true}}
  - {name: only for fy, given: {anchorages: [{developed: true, developed_beyond_yield: false}]}, expect: {anchored: false}}
