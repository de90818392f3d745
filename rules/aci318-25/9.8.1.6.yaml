amends: 9.8.1.6
summary: One bottom bar of each joist is continuous, and develops a quarter more than its yield strength at the face of an end support.
confirmed: text
says: "In {the_span}, the number of bottom bars that are continuous and develop 1.25 fy at the end supports is {n}. A joist needs one."
examples:
  - name: developed for fy, but not for 1.25 fy
    given: {beam.joist: true, beam.precast: false, cantilever: false, joist_bars: [{face: bottom, n: 2, class_b_laps: true,
      anchorages: [{developed: true, developed_beyond_yield: false}]}]}
    expect: fail
