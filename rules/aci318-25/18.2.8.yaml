amends: 18.2.8
summary: Welded splices are not permitted in a beam that may yield.
confirmed: text
applies:
  - {if: seismic_detailing, else: chapter 18 does not bear on the beam}
  - {if: special_splice, else: the splice is not in a beam that may yield}
require: not welded
says: The splice of {the_bars} is in a beam that may yield, so it may not be welded.
examples:
  - name: a weld at midspan
    given: &si {beam.seismic_detailing: true, special_splice: true, welded: true, span.h: 600, to_hinge: 3000}
    expect: fail
  - {name: a coupler, given: {<<: *si, welded: false}, expect: pass}
  - {name: in a beam that does not yield, given: {<<: *si, special_splice: false}, expect: not_applicable}
  - {name: no seismic detailing, given: {<<: *si, beam.seismic_detailing: false}, expect: not_applicable}
