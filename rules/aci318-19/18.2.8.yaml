clause: 18.2.8
title: Welded splices in special moment frames
kind: requirement
summary: A welded splice keeps twice the beam's depth from a joint and from any section that may yield.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.1.7]
for: coupler
applies:
  - {if: seismic_detailing, else: chapter 18 does not bear on the beam}
  - {if: special_splice and welded, else: this is no weld in a beam that may yield}
require: to_hinge >= 2 * span.h
says: The welds of {the_bars} lie {to_hinge} from a joint or a section that may yield. They must keep {2 * span.h} away.
examples:
  - name: just clear of the hinge
    given: &si {beam.seismic_detailing: true, special_splice: true, welded: true, span.h: 600, to_hinge: 1200}
    expect: pass
  - {name: within it, given: {<<: *si, to_hinge: 1199}, expect: fail}
  - {name: just clear, units: US, given: {<<: *si, span.h: 24, to_hinge: 48}, expect: pass}
  - {name: a coupler, given: {<<: *si, welded: false}, expect: not_applicable}
  - {name: no seismic detailing, given: {<<: *si, beam.seismic_detailing: false}, expect: not_applicable}
  - {name: in a beam that does not yield, given: {<<: *si, special_splice: false}, expect: not_applicable}
