amends: 18.2.8
summary: Welded splices are not permitted in a beam that may yield.
confirmed: text
require: not welded
says: "{the_bars} are welded. This edition permits no welded splice in a beam that may yield."
examples:
  - name: a weld at midspan
    given: &si {beam.seismic_detailing: true, special_splice: true, welded: true, span.h: 600, to_hinge: 3000}
    expect: fail
  - {name: a coupler, given: {<<: *si, welded: false}, expect: not_applicable}
