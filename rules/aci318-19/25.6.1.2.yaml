clause: 25.6.1.2
title: Transverse reinforcement round bundles
kind: requirement
summary: Bundled bars lie inside stirrups.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [7.6.6.2]
for: bundle
require: enclosed
says: "{the_bars} are bundled, so stirrups must enclose them all along the clear span."
examples:
  - {name: inside stirrups, given: {enclosed: true}, expect: pass}
  - {name: past a gap in them, given: {enclosed: false}, expect: fail}
