clause: 9.7.3.3
title: Extension beyond the theoretical cutoff point
kind: requirement
summary: >-
  A bar must run on past the point where it is no longer needed, by the greater of d and twelve diameters, except at a simple
  support or the free end of a cantilever.
confirmed: text
formerly: [12.10.3]
constants:
  diameters: 12
for: bar_end
applies:
  - {if: not in_simple_support, else: the bar ends within a simple support}
  - {if: not at_free_end, else: the bar ends at a cantilever's tip}
  - {if: has_cutoff, else: "the bar has no cutoff: it is never needed, or is needed right up to a lap or a support's face"}
  # A bar that is developed in a monolithic support (anchored) is excused if it falls short.
  - {if: not (anchored and run < run_required), else: the bar is fully developed inside the support}
let:
  # outward is +1 at a bar's right end and -1 at its left. run_bent is the length that a bend adds (9.7.3.7).
  run: {value: (x_end - cutoff.x) * outward + run_bent, symbol: ℓext, meaning: Extension provided}
  run_required: {value: "max(d, diameters * db)", symbol: "ℓext,min", meaning: Extension required}
require: run >= run_required
says: >-
  {the_bars} stop {abs(run)} {'past' if run >= 0 else 'short of'} the point where they are no longer needed. They must run
  {run_required} past it.
under: cutoff.combination
examples:
  - name: d past the cutoff
    given: &si {in_simple_support: false, at_free_end: false, has_cutoff: true, anchored: false, cutoff.x: 5000, x_end: 5540,
      outward: 1, run_bent: 0, d: 540, db: 25}
    expect: {status: pass, demand: 540, capacity: 540}
  - {name: just short, given: {<<: *si, x_end: 5539}, expect: fail}
  - {name: toward the left, given: {<<: *si, x_end: 4400, outward: -1}, expect: {status: pass, capacity: 600}}
  - {name: twelve diameters, given: {<<: *si, x_end: 5383, d: 350, db: 32}, expect: {status: fail, demand: 384}}
  - {name: stops before the cutoff, given: {<<: *si, x_end: 4800}, expect: {status: fail, capacity: -200}}
  - {name: a bend adds to the extension, given: {<<: *si, x_end: 5300, run_bent: 240}, expect: {status: pass, capacity: 540}}
  - {name: no cut length, given: {<<: *si, x_end: unknown}, expect: {status: undecided, demand: 540}}
  - {name: in a simple support, given: {<<: *si, in_simple_support: true}, expect: not_applicable}
  - {name: at a cantilever's tip, given: {<<: *si, at_free_end: true}, expect: not_applicable}
  - {name: never needed, given: {<<: *si, has_cutoff: false}, expect: not_applicable}
  - {name: developed inside a support, given: {<<: *si, anchored: true, x_end: 5300}, expect: not_applicable}
  - {name: developed there and long enough, given: {<<: *si, anchored: true}, expect: pass}
