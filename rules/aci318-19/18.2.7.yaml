clause: 18.2.7
title: Mechanical splices in special moment frames
kind: requirement
summary: >-
  A coupler keeps twice the beam's depth from a joint and from any section that may yield, unless it is of Type 2 on Grade 420
  (60) bars. A Class S coupler is taken as Type 2.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.1.6]
constants:
  grade_low: {SI: 420 MPa, US: 60920 psi, symbol: fy, meaning: Grade 420 (60)}
for: coupler
applies:
  - {if: seismic_detailing, else: chapter 18 does not bear on the beam}
  - {if: special_splice and not welded, else: this is no coupler in a beam that may yield}
let:
  goes_anywhere: {value: "type in ('type_2', 'S') and fy <= grade_low", meaning: The coupler may lie where the bars yield}
  clearance: {value: 2 * span.h, symbol: "ℓs,min", meaning: Distance to keep from a section that may yield}
require:
  any_of:
    place: to_hinge >= clearance
    type: goes_anywhere
says: >-
  The couplers of {the_bars} lie {to_hinge} from a joint or a section that may yield. They must keep {clearance} away, unless
  they are of Type 2 on Grade 420 (60) bars.
examples:
  - name: Type 1 just clear of the hinge
    given: &si {beam.seismic_detailing: true, beam.fy: 420, special_splice: true, welded: false, span.h: 600, to_hinge: 1200,
      type: type_1}
    expect: pass
  - {name: Type 1 within it, given: {<<: *si, to_hinge: 1199}, expect: fail}
  - {name: Type 2 in the joint, given: {<<: *si, to_hinge: 0, type: type_2}, expect: pass}
  - {name: Type 2 on a higher grade, given: {<<: *si, to_hinge: 0, type: type_2, beam.fy: 421}, expect: fail}
  - {name: the type is not given, given: {<<: *si, to_hinge: 0, type: unknown}, expect: undecided}
  - {name: a weld, given: {<<: *si, welded: true}, expect: not_applicable}
  - {name: no seismic detailing, given: {<<: *si, beam.seismic_detailing: false}, expect: not_applicable}
  - {name: Type 2, units: US, given: {<<: *si, span.h: 24, to_hinge: 0, type: type_2, beam.fy: 60920}, expect: pass}
  - {name: a higher grade, units: US, given: {<<: *si, span.h: 24, to_hinge: 0, type: type_2, beam.fy: 61000}, expect: fail}
  - {name: in a beam that does not yield, given: {<<: *si, special_splice: false}, expect: not_applicable}
