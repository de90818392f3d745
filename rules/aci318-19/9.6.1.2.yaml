clause: 9.6.1.2
title: Minimum flexural reinforcement
kind: requirement
summary: Wherever a face is in tension it needs a minimum area of steel, unless it has a third more than analysis requires.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md and audits/si-constants-check.md"
formerly: [10.5.1, 10.5.2]
constants:
  web_widths: 2
  k_root: {SI: 0.25 MPa^0.5, US: 3 psi^0.5}
  k_floor: {SI: 1.4 MPa, US: 200 psi}
  fy_cap: {SI: 550 MPa, US: 80000 psi}
parts:
  - for: beam
    let:
      fy_counted: {value: "min(fy, fy_cap)", symbol: fy, meaning: Yield strength in this clause}
    defines:
      rho_min: {value: "max(k_root * sqrt(fc), k_floor) / fy_counted", symbol: ρmin, meaning: Minimum ratio of tension steel}
  - for: section
    let:
      As_needed: {value: "min(As_min, As_waiver)", symbol: "As,needed", meaning: The lesser of the two areas that will do}
    defines:
      b_min:
        symbol: bw
        meaning: Width for the minimum steel, which is wider where a determinate beam has its flange in tension
        cases:
          - if: face == 'top' and (determinate or span.cantilever)
            then: min(span.bf, web_widths * span.bw)
          - else: span.bw
      As_min: {value: rho_min * b_min * d, symbol: "As,min", meaning: Minimum tension steel}
    require:
      any_of:
        minimum: As_counted >= As_min
        third_more: As_counted >= As_waiver
    demand: As_needed
    capacity: As_counted
    follows: [9.7.3.2, 25.5.2.1]
    says: >-
      The {face} is in tension and has {As_counted} of anchored steel. It needs {As_min}, or else {As_waiver}, which is a third
      more than analysis requires.
examples:
  - name: just the least steel
    for: section
    given: &si {beam.fc: 25, beam.fy: 420, beam.determinate: false, span.cantilever: false, span.bw: 300, span.bf: 1200,
      face: bottom, d: 500, As_counted: 500, As_waiver: 1000}
    expect: {status: pass, demand: 500, options: {minimum: pass, third_more: fail}}
  - name: stronger concrete needs more
    for: section
    given: {<<: *si, beam.fc: 49}
    expect: {status: fail, As_min: 625}
  - {name: the cap on fy, for: section, given: {<<: *si, beam.fy: 690}, expect: {As_min: 381.82}}
  - {name: just under it, for: section, given: {<<: *si, As_counted: 499}, expect: fail}
  - name: a third more than is needed
    for: section
    given: {<<: *si, As_counted: 400, As_waiver: 400}
    expect: {status: pass, demand: 400}
  - {name: not quite a third more, for: section, given: {<<: *si, As_counted: 399, As_waiver: 400}, expect: fail}
  - name: a flange in tension on a cantilever
    for: section
    given: {<<: *si, span.cantilever: true, face: top}
    expect: {b_min: 600}
  - name: a narrow one on a determinate beam
    for: section
    given: {<<: *si, beam.determinate: true, span.bf: 450, face: top}
    expect: {b_min: 450}
  - {name: on a continuous beam, for: section, given: {<<: *si, face: top}, expect: {b_min: 300}}
  - name: just the least steel
    for: section
    units: US
    given: &us {beam.fc: 3600, beam.fy: 60000, beam.determinate: false, span.cantilever: false, span.bw: 12,
      span.bf: 48, face: bottom, d: 20, As_counted: 0.8, As_waiver: 1.6}
    expect: {status: pass, demand: 0.8, options: {minimum: pass, third_more: fail}}
  - name: stronger concrete needs more
    for: section
    units: US
    given: {<<: *us, beam.fc: 6400}
    expect: {status: fail, As_min: 0.96}
  - {name: the cap on fy, for: section, units: US, given: {<<: *us, beam.fy: 100000}, expect: {As_min: 0.6}}
