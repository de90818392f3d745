clause: 9.7.2.2
title: Maximum bar spacing for crack control
kind: requirement
summary: The bars nearest a face in tension must be close enough to keep cracks fine; a single bar must serve the whole face.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [10.6.4]
for: layer
where: outermost and maybe_in_tension
applies:
  - {if: in_tension, else: the face is not in tension}
require: spacing <= s_crack
says: "{the_bars} are spaced at {spacing}. To control cracks they may be at most {s_crack} apart."
examples:
  - {name: at the limit, given: &si {outermost: true, maybe_in_tension: true, in_tension: true, s_crack: 255, spacing: 255}, expect: pass}
  - {name: too far apart, given: {<<: *si, spacing: 255.5}, expect: fail}
  - {name: an inner layer, given: {<<: *si, outermost: false}, expect: not_applicable}
  - {name: in compression, given: {<<: *si, maybe_in_tension: false, in_tension: false}, expect: not_applicable}
  - {name: close enough whatever the loads, given: {<<: *si, in_tension: unknown}, expect: pass}
  - {name: too far apart if it is in tension, given: {<<: *si, in_tension: unknown, spacing: 300}, expect: undecided}
  - {name: found not to be, given: {<<: *si, in_tension: false}, expect: not_applicable}
