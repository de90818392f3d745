amends: 18.2.7
summary: >-
  A Class S coupler may lie anywhere, and one of Class G keeps twice the beam's depth from a joint and from any section that may
  yield. Class L is barred. Type 1 is taken as Class L, and Type 2 as Class G.
confirmed: text
require:
  any_of:
    class_G:
      all_of:
        class: type in ('G', 'type_2')
        place: to_hinge >= clearance
    class_S: type == 'S'
says: >-
  The couplers of {the_bars} lie {to_hinge} from a joint or a section that may yield. They must be of Class S, or of Class G
  and {clearance} away.
examples:
  - name: Class G just clear of the hinge
    given: &si {beam.seismic_detailing: true, special_splice: true, welded: false, span.h: 600, to_hinge: 1200, type: G}
    expect: pass
  - {name: Class G within it, given: {<<: *si, to_hinge: 1199}, expect: fail}
  - {name: Class S in the joint, given: {<<: *si, to_hinge: 0, type: S}, expect: pass}
  - {name: Class L at midspan, given: {<<: *si, to_hinge: 3000, type: L}, expect: fail}
  - {name: Class G, units: US, given: {<<: *si, span.h: 24, to_hinge: 48}, expect: pass}
  - {name: a weld, given: {<<: *si, welded: true}, expect: not_applicable}
  - {name: no seismic detailing, given: {<<: *si, beam.seismic_detailing: false}, expect: not_applicable}
  - {name: in a beam that does not yield, given: {<<: *si, special_splice: false}, expect: not_applicable}
