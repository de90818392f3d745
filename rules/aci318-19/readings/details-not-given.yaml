clause: details-not-given
title: Details that are assumed to comply
kind: definition
summary: >-
  A beam file need not give its lateral braces or the strength of its couplers, and cannot give the slab's own bars. These
  are taken to meet their clauses, and each beam that relies on one says so.
constants:
  close_depths: {value: 2, meaning: Spacing of braces in beam depths below which its unit is in doubt}
  overstrength: {as_in: 25.5.7.1}
  span_divisor: {as_in: 24.3.4}
parts:
  - for: span
    where: flange in ('none', 'isolated') and not brace_spacing_given and ln > brace_spacing_max
    assumes: "{the_span} is braced sideways at {brace_spacing_max} or closer (9.2.3.1); give brace_spacing to check it"
  - for: span
    let:
      close: {value: brace_spacing_given and 0 < brace_spacing < close_depths * h, meaning: The braces are oddly close}
    where: flange in ('none', 'isolated') and ln > brace_spacing_max and close
    assumes: "the braces of {the_span} are as close as brace_spacing says; a bare number there is not read as feet or centimetres"
  - for: layer
    let:
      outer_flange:
        value: span.flange != 'none' and span.ln / span_divisor < span.b_effective
        meaning: The flange is wider than the width that the beam's bars may spread over
    where: face == 'top' and maybe_in_tension and outer_flange
    assumes: where the flange is in tension, the slab has at least shrinkage and temperature steel along the beam (24.3.4)
  - for: coupler
    where: not strength_given
    assumes: couplers and welds whose strength is not given develop {overstrength * fy} in the bar (25.5.7.1)
  - for: [cage, continuous_bars]
    where: has_hook_at_free_end and (torsion_counts or frame != 'none') and ties_assumed
    assumes: thinly covered hooks over a bearing lie within ties at three bar diameters (25.4.3.4); give `ties` to check it
  - for: hook
    where: at_free_end and ties_given and 0 < tie_count * tie_spacing < length
    assumes: the ties of a bearing run on at their spacing along the whole length of its hooks (25.4.3.4)
examples:
  - name: short enough to need no braces
    for: span
    given: &span {flange: none, ln: 10000, brace_spacing_max: 10000, brace_spacing_given: false}
    expect: {assumes: false}
  - {name: just longer, for: span, given: &long {<<: *span, ln: 10010}, expect: {assumes: true}}
  - {name: the braces are given, for: span, given: &braced {<<: *long, brace_spacing_given: true, brace_spacing: 1200, h: 600},
    expect: {assumes: false}}
  - {name: oddly close, for: span, given: &close {<<: *braced, brace_spacing: 1199}, expect: {assumes: true}}
  - {name: a deck, for: span, given: {<<: *braced, brace_spacing: 0}, expect: {assumes: false}}
  - {name: close but not needed, for: span, given: {<<: *close, ln: 10000}, expect: {assumes: false}}
  - {name: close under a slab, for: span, given: {<<: *close, flange: T}, expect: {assumes: false}}
  - {name: under a slab, for: span, given: {<<: *long, flange: T}, expect: {assumes: false}}
  - name: the outer flange needs its own bars
    for: layer
    given: &top {face: top, maybe_in_tension: true, span.flange: T, span.ln: 8000, span.b_effective: 801}
    expect: {assumes: true}
  - {name: there is no outer flange, for: layer, given: {<<: *top, span.b_effective: 800}, expect: {assumes: false}}
  - {name: nor with a little less, for: layer, given: {<<: *top, span.b_effective: 790}, expect: {assumes: false}}
  - {name: no flange, for: layer, given: {<<: *top, span.flange: none}, expect: {assumes: false}}
  - {name: in compression, for: layer, given: {<<: *top, maybe_in_tension: false}, expect: {assumes: false}}
  - {name: bottom bars, for: layer, given: {<<: *top, face: bottom}, expect: {assumes: false}}
  - {name: its strength is given, for: coupler, given: {strength_given: true}, expect: {assumes: false}}
  - {name: not given, for: coupler, given: {strength_given: false}, expect: {assumes: true}}
  - name: torsion hooks with no ties drawn
    for: cage
    given: &hooks {beam.has_hook_at_free_end: true, beam.torsion_counts: true, beam.frame: none, ties_assumed: true}
    expect: {assumes: true}
  - {name: with ties, for: cage, given: {<<: *hooks, ties_assumed: false}, expect: {assumes: false}}
  - {name: no hook at a free end, for: cage, given: {<<: *hooks, beam.has_hook_at_free_end: false}, expect: {assumes: false}}
  - {name: a gravity beam's, for: continuous_bars, given: {<<: *hooks, beam.torsion_counts: false}, expect: {assumes: false}}
  - {name: a frame's, for: continuous_bars, given: {<<: *hooks, beam.torsion_counts: false, beam.frame: ordinary}, expect: {assumes: true}}
  - {name: few ties, for: hook, given: &few {at_free_end: true, ties_given: true, tie_count: 5, tie_spacing: 60, length: 301}, expect: {assumes: true}}
  - {name: enough, for: hook, given: {<<: *few, length: 300}, expect: {assumes: false}}
  - {name: not given, for: hook, given: {<<: *few, ties_given: false}, expect: {assumes: false}}
  - {name: in a column, for: hook, given: {<<: *few, at_free_end: false}, expect: {assumes: false}}
  - {name: no ties at all, for: hook, given: {<<: *few, tie_count: 0}, expect: {assumes: false}}
