clause: 18.6.2.1(a)
title: Minimum clear span of special frame beams
kind: requirement
summary: The clear span is at least four effective depths.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.1.2]
for: joint
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
let:
  ln_min: {value: "4 * max(top.d, bottom.d)", symbol: "ℓn,min", meaning: Minimum clear span}
require: span.ln >= ln_min
says: "{the_span} is {span.ln} clear. In a special moment frame it must be at least {ln_min}."
examples:
  - {name: four depths, given: &si {beam.frame: special, top.d: 520, bottom.d: 540, span.ln: 2160}, expect: pass}
  - {name: just shorter, given: {<<: *si, span.ln: 2158}, expect: fail}
  - {name: another kind of frame, given: {<<: *si, beam.frame: ordinary}, expect: not_applicable}
