clause: 18.6.1.2
title: Supports of special frame beams
kind: requirement
summary: A beam of a special moment frame frames into the frame's columns at both ends.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md
for: span_end
applies:
  - {if: frame == 'special', else: the beam is not in a special moment frame}
  - {if: span.in_frame, else: a cantilever is no part of the frame}
require: at_column
unmet: undecided
says: "{the_span} is in a special moment frame, so {the_support} must be a column that restrains it."
review: >-
  A special frame beam must frame into columns, and this support is a girder, a bearing or a pin. If the span carries gravity
  load alone, list it as a beam of its own with `frame: none` and its `seismic_category`.
examples:
  - {name: a column, given: &si {beam.frame: special, span.in_frame: true, at_column: true}, expect: pass}
  - {name: a girder, given: {<<: *si, at_column: false}, expect: undecided}
  - {name: a cantilever, given: {<<: *si, span.in_frame: false}, expect: not_applicable}
  - {name: another kind of frame, given: {<<: *si, beam.frame: intermediate}, expect: not_applicable}
