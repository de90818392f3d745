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
      run_required:
        value: min(support.to_inflection + past, support.to_far_end)
        symbol: ℓreq
        meaning: Length required from the face
  - for: support_face
    applies:
      - {if: hogs, else: no combination hogs at this face}
      - {if: As_negative > 0, else: "there is no top steel, which 9.5.1.1(a) reports"}
    let:
      As_direct: {value: sum(b.area for b in top_bars if b.run >= b.run_required), symbol: "As,1", meaning: Steel that runs that far}
      As_by_laps:
        value: sum(b.As_lapped for b in top_bars if b.run < b.run_required <= b.spliced_run)
        symbol: As,2
        meaning: Steel that laps carry that far
      As_past: {value: As_direct + As_by_laps, symbol: As, meaning: Steel that passes the point of inflection}
      As_needed: {value: As_negative / 3, symbol: "As,req", meaning: A third of the negative moment steel}
    require: As_past >= As_needed
    says: >-
      {As_past} of the top steel at {the_support} runs far enough past the point of inflection. A third of {As_negative} must,
      which is {As_needed}.
    under: hogging_combination
examples:
  - name: a third runs d past
    given: &si {hogs: true, As_negative: 1500, d_top: 540, span.ln: 6000, to_inflection: 1200, to_far_end: 6000,
      top_bars: [{area: 500, run: 1740, spliced_area: 500, spliced_run: 1740, end.lapped: false, db: 25}]}
    expect: {status: pass, demand: 500, capacity: 500}
  - name: just short
    given: {<<: *si, top_bars: [{area: 500, run: 1739, spliced_area: 500, spliced_run: 1739, end.lapped: false,
      db: 25}]}
    expect: {status: fail, capacity: 0}
  - {name: under a third, given: {<<: *si, As_negative: 1503}, expect: fail}
  - name: a sixteenth of the span
    given: {<<: *si, span.ln: 9600, top_bars: [{area: 500, run: 1800, spliced_area: 500, spliced_run: 1800,
      end.lapped: false, db: 25}]}
    expect: pass
  - name: just short of that
    given: {<<: *si, span.ln: 9600, top_bars: [{area: 500, run: 1799, spliced_area: 500, spliced_run: 1799,
      end.lapped: false, db: 25}]}
    expect: fail
  - name: twelve diameters
    given: {<<: *si, d_top: 350, top_bars: [{area: 500, run: 1584, spliced_area: 500, spliced_run: 1584,
      end.lapped: false, db: 32}]}
    expect: pass
  - name: just short of those
    given: {<<: *si, d_top: 350, top_bars: [{area: 500, run: 1583, spliced_area: 500, spliced_run: 1583,
      end.lapped: false, db: 32}]}
    expect: fail
  - name: carried on by a lap
    given: {<<: *si, d_top: 350, top_bars: [{area: 500, run: 900, spliced_area: 400, spliced_run: 1584,
      end.lapped: true, db: 32}]}
    expect: {status: fail, capacity: 400}
  - name: the lapped bar is short
    given: {<<: *si, d_top: 350, top_bars: [{area: 500, run: 900, spliced_area: 400, spliced_run: 1583,
      end.lapped: true, db: 32}]}
    expect: {status: fail, capacity: 0}
  - name: an overlap that is no lap
    given: {<<: *si, top_bars: [{area: 500, run: 900, spliced_area: 500, spliced_run: 3000, end.lapped: false, db: 25}]}
    expect: {status: fail, capacity: 0}
  - name: no inflection point
    given: {<<: *si, to_inflection: inf, top_bars: [{area: 500, run: 6000, spliced_area: 500, spliced_run: 6000,
      end.lapped: false, db: 25}]}
    expect: pass
  - {name: no hogging, given: {<<: *si, hogs: false}, expect: not_applicable}
  - {name: no top steel, given: {<<: *si, As_negative: 0}, expect: not_applicable}
