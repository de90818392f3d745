clause: 18.6.4.1
title: Hoops in the plastic hinge regions of special frame beams
kind: requirement
summary: Hoops cover twice the depth from each joint, and on both sides of any other section that may yield.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.3.1]
parts:
  - for: beam
    defines:
      hoop_depths_special: {value: 2, meaning: Beam depths that need hoops in a special frame}
  - for: hinge
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require: all(zone.hoop for zone in zones)
    says: >-
      The beam may yield from x = {x0} to {x1}. All the stirrups there must be hoops: closed and upright, with seismic hooks, and
      with any crossties turned end for end.
examples:
  - {name: twice the depth, for: beam, expect: {hoop_depths_special: 2}}
  - {name: hoops throughout, for: hinge, given: &si {beam.frame: special, zones: [{hoop: true}]}, expect: pass}
  - {name: partly stirrups, for: hinge, given: {<<: *si, zones: [{hoop: true}, {hoop: false}]}, expect: fail}
  - {name: another kind of frame, for: hinge, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
