clause: 9.7.3.8.4
title: Negative moment reinforcement past the point of inflection
kind: requirement
summary: A third of the top steel at a support must run past the inflection point by d, twelve diameters or a sixteenth of the clear span.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.12.3]
parts:
  - for: passing_bar
    where: face == 'top'
    let:
      past:
        value: max(support.d_top, 12 * db, support.span.ln / 16)
        symbol: ℓext
        meaning: Extension past the point of inflection
    defines:
      # No bar need run beyond the far end of the span.
      run_required:
        value: min(support.to_inflection + past, support.to_far_end)
        symbol: ℓreq
        meaning: Length required from the face
  - for: support_face
    applies:
      - {if: hogs, else: no combination hogs at this face}
      - {if: As_negative > 0, else: "there is no top steel, which 9.5.1.1(a) reports"}
    let:
      As_direct:
        value: sum(bars.area for bars in top_bars if bars.run >= bars.run_required)
        symbol: As,1
        meaning: Steel that runs that far
      # These stop short, but are lapped to bars that run far enough (spliced_run).
      As_by_laps:
        value: sum(bars.As_lapped for bars in top_bars if bars.run < bars.run_required <= bars.spliced_run)
        symbol: As,2
        meaning: Steel that laps carry that far
      As_past: {value: As_direct + As_by_laps, symbol: As, meaning: Steel that passes the point of inflection}
      As_needed: {value: As_negative / 3, symbol: "As,req", meaning: A third of the negative moment steel}
      # These two serve only the sentence below.
      reach: {value: min(bars.run_required for bars in top_bars), symbol: ℓreq, meaning: Length required from the face}
      longest: {value: max(bars.run for bars in top_bars), symbol: ℓ, meaning: Length of the longest bars from the face}
    require: As_past >= As_needed
    says: >-
      A third of the top steel at {the_support}, {As_needed}, must run {reach} from the face, to pass the point of inflection.
      The longest bars run {longest}, and {As_past} runs far enough.
    under: hogging_combination
examples:
  - name: d past the point of inflection
    for: passing_bar
    given: &bar {face: top, db: 25, support: &support {d_top: 540, span.ln: 6000, to_inflection: 1200, to_far_end: 6000}}
    expect: {run_required: 1740}
  - {name: a sixteenth of the span, for: passing_bar, given: {<<: *bar, support: {<<: *support, span.ln: 9600}}, expect: {run_required: 1800}}
  - {name: twelve diameters, for: passing_bar, given: {<<: *bar, db: 32, support: {<<: *support, d_top: 350}}, expect: {run_required: 1584}}
  - {name: no point of inflection, for: passing_bar, given: {<<: *bar, support: {<<: *support, to_inflection: inf}}, expect: {run_required: 6000}}
  - {name: bottom bars, for: passing_bar, given: {<<: *bar, face: bottom}, expect: {run_required: unknown}}
  - name: a third runs far enough
    given: &si {hogs: true, As_negative: 1500, top_bars: [&top {area: 500, run: 1740, run_required: 1740, spliced_run: 1740, As_lapped: 400}]}
    expect: {status: pass, demand: 500, capacity: 500}
  - {name: just short, given: {<<: *si, top_bars: [{<<: *top, run: 1739, spliced_run: 1739}]}, expect: {status: fail, capacity: 0}}
  - {name: under a third, given: {<<: *si, As_negative: 1503}, expect: fail}
  - {name: carried on by a lap, given: {<<: *si, top_bars: [{<<: *top, run: 900}]}, expect: {status: fail, capacity: 400}}
  - {name: no hogging, given: {<<: *si, hogs: false}, expect: not_applicable}
  - {name: no top steel, given: {<<: *si, As_negative: 0}, expect: not_applicable}
