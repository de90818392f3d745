clause: 25.5.7.1
title: Mechanical and welded splices
kind: requirement
summary: A coupler or a weld must develop a quarter more than the bar's yield strength, in tension or compression.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.14.3.2, 12.14.3.4]
constants:
  overstrength: 1.25
for: coupler
applies:
  - {if: strength_given, else: "its strength is not given, and is assumed to comply"}
require: strength >= overstrength * fy
says: "The splice of {the_bars} develops {strength}. It must develop {overstrength * fy}."
examples:
  - {name: just strong enough, given: &si {beam.fy: 420, strength_given: true, strength: 525}, expect: pass}
  - {name: just too weak, given: {<<: *si, strength: 524}, expect: fail}
  - {name: not given, given: {<<: *si, strength_given: false}, expect: not_applicable}
