amends: 18.6.4.4
confirmed: recalled
let:
  s_for_bars: 6 * db_least
examples:
  - name: six bar diameters for every grade
    given: {beam.frame: special, beam.fy: 500, at_face: false, d: 750, db_least: 20, s_widest: 150}
    expect: {status: fail, capacity: 120}
