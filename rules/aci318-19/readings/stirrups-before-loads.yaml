clause: stirrups-before-loads
title: Minimum stirrups and their spacing, before the loads are known
kind: requirement
summary: >-
  With no loads, the stirrups that are drawn are held against the minimum of 9.6.3.4 and the wider spacing of 9.7.6.2.2.
  Only a shear too low to call for any stirrups can excuse less. A high shear may still call for more.
constants:
  s_most: {as_in: 9.7.6.2.2, name: s_low}
for: stirrup_zone
applies:
  - {if: not loads_given, else: "the loads are given, so 9.6.3.1 and 9.7.6.2.2 decide"}
  - {if: in_clear_span, else: the zone lies within a support}
let:
  d: {value: min(section.d for section in drawn_sections if section.span.x == span.x), meaning: Least effective depth of the span}
  s_max: {value: "min(d / 2, s_most)", symbol: smax, meaning: Maximum spacing under a low shear}
  Av_min: {value: span.Av_s_min * s, symbol: "Av,min", meaning: Minimum area of one stirrup at this spacing}
require:
  all_of:
    spacing: s <= s_max
    area: Av >= Av_min
unmet: undecided
says: Wherever stirrups are needed, they may be at most {s_max} apart. At {s} they need {Av_min}, and have {Av}.
review: Space the stirrups more closely, or give the loads to see whether the shear is low enough to need none.
examples:
  - name: at both limits
    given: &si {beam.loads_given: false, beam.drawn_sections: [{span.x: 3000, d: 500}, {span.x: 9000, d: 300}],
      in_clear_span: true, span.x: 3000, span.Av_s_min: 0.4, s: 250, Av: 100}
    expect: pass
  - {name: too far apart, given: {<<: *si, s: 251, Av: 200}, expect: {status: undecided, capacity: 250}}
  - {name: too light, given: {<<: *si, Av: 99.8}, expect: undecided}
  - {name: a deep beam, given: {<<: *si, beam.drawn_sections: [{span.x: 3000, d: 1400}]}, expect: {s_max: 600}}
  - {name: in inches, units: US, given: {<<: *si, beam.drawn_sections: [{span.x: 3000, d: 56}]}, expect: {s_max: 24}}
  - {name: inside a support, given: {<<: *si, in_clear_span: false}, expect: not_applicable}
  - {name: with loads, given: {<<: *si, beam.loads_given: true}, expect: not_applicable}
