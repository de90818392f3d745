clause: steel-before-loads
title: Limits on flexural reinforcement, before the loads are known
kind: requirement
summary: >-
  With no loads, the bottom at midspan and the top at each restrained end are held against the minimum of 9.6.1.2. Less
  than that can be excused only by a third more steel than analysis requires. They are also held against the strain limit of
  9.3.3.1.
constants:
  web_widths: {as_in: 9.6.1.2}
parts:
  - for: beam
    where: not loads_given
    defines:
      drawn_sections: {value: find_drawn_sections(steel), meaning: The sections that gravity is sure to bend}
  - for: drawn_section
    applies:
      - {if: not loads_given, else: "the loads are given, so 9.6.1.2 decides"}
    let:
      b_min:
        symbol: bw
        meaning: Width for the minimum steel
        cases:
          - if: face == 'top' and (determinate or span.cantilever)
            then: min(span.bf, web_widths * span.bw)
          - else: span.bw
      As_min: {value: rho_min * b_min * d, symbol: "As,min", meaning: Minimum tension steel}
    require: As >= As_min
    unmet: undecided
    says: The {face} has {As} of steel, and the minimum is {As_min}.
    review: Add bars, or give the loads to see whether 9.6.1.3 excuses them.
  - for: drawn_section
    where: not loads_given and As > 0
    require: section.eps_t >= eps_min
    unmet: undecided
    says: When the concrete crushes, {the_bars} are strained to {section.eps_t}. Wherever they are in tension they must reach {eps_min}.
    review: Deepen or widen the section, or add compression bars.
examples:
  - name: just the minimum
    given: &si {beam.loads_given: false, beam.rho_min: 0.004, beam.determinate: false, span.cantilever: false, span.bw: 300,
      span.bf: 900, face: top, d: 500, As: 600, beam.eps_min: 0.005, section.eps_t: 0.02}
    expect: pass
  - {name: just under it, given: {<<: *si, As: 599}, expect: undecided}
  - {name: a flanged cantilever, given: {<<: *si, span.cantilever: true}, expect: {demand: 1200}}
  - {name: a narrow flange, given: {<<: *si, beam.determinate: true, span.bf: 450}, expect: {demand: 900}}
  - {name: the bottom, given: {<<: *si, beam.determinate: true, face: bottom}, expect: {demand: 600}}
  - {name: with loads, given: {<<: *si, beam.loads_given: true}, expect: not_applicable}
  - {name: with loads, for: beam, given: {loads_given: true}, expect: {drawn_sections: unknown}}
  - {name: with no bars, for: beam, given: {loads_given: false}, expect: {drawn_sections: unknown}}
  - {name: at the strain limit, given: {<<: *si, As: 3000, section.eps_t: 0.005}, expect: pass}
  - {name: too much steel, given: {<<: *si, As: 3000, section.eps_t: 0.00499}, expect: undecided}
  - {name: no bars have no strain, given: {<<: *si, As: 0, section.eps_t: 0}, expect: {status: undecided, demand: 600}}
