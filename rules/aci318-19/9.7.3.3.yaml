clause: 9.7.3.3
title: Extension beyond the theoretical cutoff point
kind: requirement
summary: >-
  A bar must run on past the point where it is no longer needed, by the greater of d and twelve diameters, except at a simple
  support or the free end of a cantilever.
confirmed: text
formerly: [12.10.3]
for: bar_end
applies:
  - {if: not in_simple_support, else: the bar ends within a simple support}
  - {if: not at_free_end, else: the bar ends at a cantilever's tip}
  - {if: has_cutoff, else: "the bar has no cutoff: it is never needed, or is needed right up to a lap or a support's face"}
  - {if: not (anchored and run < run_required), else: the bar is fully developed inside the support}
let:
  run: {value: (x_end - cutoff.x) * outward + run_bent, symbol: ℓext, meaning: Extension provided}
  run_required: {value: "max(d, 12 * db)", symbol: "ℓext,min", meaning: Extension required}
require: run >= run_required
says: "{the_bars} stop {run} past the point where they are no longer needed. They must run {run_required}."
under: cutoff.combination
examples:
  - name: d past the cutoff
    given: &si {in_simple_support: false, in_monolithic_support: false, at_free_end: false, staggered: false,
      declared_lap: false, cutoff.needed: true, cutoff.hands_over: false, cutoff.at_support_face: false, cutoff.x: 5000,
      x: 5540, outward: 1, run_bent: 0, d: 540, db: 25}
    expect: {status: pass, demand: 540, capacity: 540, anchored: false, stands_unaided: true, lapped: false}
  - {name: just short, given: {<<: *si, x: 5539}, expect: fail}
  - {name: toward the left, given: {<<: *si, x: 4400, outward: -1}, expect: {status: pass, capacity: 600}}
  - {name: twelve diameters, given: {<<: *si, x: 5383, d: 350, db: 32}, expect: {status: fail, demand: 384}}
  - {name: stops before the cutoff, given: {<<: *si, x: 4800}, expect: {status: fail, capacity: -200}}
  - {name: a bend adds to the run, given: {<<: *si, x: 5300, run_bent: 240}, expect: {status: pass, capacity: 540}}
  - {name: in a simple support, given: {<<: *si, in_simple_support: true}, expect: not_applicable}
  - {name: at a cantilever's tip, given: {<<: *si, at_free_end: true}, expect: not_applicable}
  - {name: never needed, given: {<<: *si, staggered: true, cutoff.needed: false}, expect: not_applicable}
  - {name: needed at the support face, given: {<<: *si, cutoff.at_support_face: true}, expect: not_applicable}
  - name: developed inside a support
    given: {<<: *si, in_monolithic_support: true, staggered: true, x: 5300, embedded.developed: true}
    expect: {status: not_applicable, stands_unaided: true}
  - name: developed there and long enough
    given: {<<: *si, in_monolithic_support: true, embedded.developed: true}
    expect: pass
  - name: short and not developed there
    given: {<<: *si, in_monolithic_support: true, x: 5300, embedded.developed: false}
    expect: fail
  - name: sound without the bars that begin beside it
    given: {<<: *si, staggered: true, cutoff.hands_over: true, run_bent: 40, cutoff.x_unaided: 5040}
    expect: {status: pass, stands_unaided: true, lapped: false}
  - name: handed over to them
    given: {<<: *si, staggered: true, cutoff.hands_over: true, cutoff.x_unaided: 5001}
    expect: {status: not_applicable, lapped: true, ends_in_lap: true}
  - name: relieved by them and by a fall in moment
    given: {<<: *si, staggered: true, cutoff.x_unaided: 6000}
    expect: {status: pass, lapped: false}
  - name: a declared lap past a cutoff
    given: {<<: *si, declared_lap: true}
    expect: {status: pass, lapped: true, ends_in_lap: false}
  - name: a declared lap on a bar never needed
    given: {<<: *si, declared_lap: true, cutoff.needed: false}
    expect: {ends_in_lap: true}
  - {name: no embedment outside a support, given: {in_monolithic_support: false}, expect: {embedded: unknown}}
  - {name: nor without the bars, given: {in_monolithic_support: true, beam.steel: unknown}, expect: {embedded: unknown}}
  - name: a staggered bar that is never needed stands alone
    given: {staggered: true, cutoff.needed: false}
    expect: {stands_unaided: true}
