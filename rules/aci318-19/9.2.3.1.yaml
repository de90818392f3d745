clause: 9.2.3.1
title: Lateral bracing
kind: requirement
summary: A beam that no slab braces needs lateral supports within 50 times the least width of its compression flange or face.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [10.4.1]
parts:
  - for: span
    where: flange in ('none', 'isolated') and loads_given
    defines:
      hogs_somewhere: {value: "puts_in_tension(forces, place, 'top')", meaning: Some combination hogs the span}
  - for: span
    where: flange in ('none', 'isolated')
    let:
      hogged: {value: loads_given and hogs_somewhere, meaning: Some combination puts its soffit in compression}
      top_alone:
        value: determinate and not any(span.cantilever for span in spans) and not hogged
        meaning: The beam is a simple span, with only its top in compression
      b: {value: bf if top_alone else bw, meaning: Least width of the compression flange or face}
    defines:
      brace_spacing_max: {value: 50 * b, symbol: "ℓb,max", meaning: Maximum spacing of lateral bracing}
  - for: span
    where: flange in ('none', 'isolated') and (brace_spacing_given or ln <= brace_spacing_max)
    let:
      unbraced: {value: "min(brace_spacing, ln) if brace_spacing_given else ln", symbol: ℓb, meaning: Unbraced length}
    require: unbraced <= brace_spacing_max
    says: The beam is unbraced over {unbraced} of {the_span}. It may be unbraced over at most {brace_spacing_max}.
examples:
  - name: short enough to need no braces
    given: &si {beam.determinate: false, flange: none, bw: 200, bf: 200, ln: 10000, brace_spacing_given: false}
    expect: {status: pass, capacity: 10000}
  - {name: just longer, given: {<<: *si, ln: 10010}, expect: {status: not_applicable}}
  - name: braced closely enough
    given: &braced {<<: *si, ln: 14000, brace_spacing_given: true, brace_spacing: 10000}
    expect: {status: pass}
  - {name: not quite, given: {<<: *braced, brace_spacing: 10010}, expect: fail}
  - {name: the supports are closer than the braces, given: {<<: *braced, ln: 9000}, expect: {demand: 9000}}
  - {name: under a slab, given: {<<: *si, flange: T, ln: 14000}, expect: {status: not_applicable}}
  - {name: no limit is set there, given: {<<: *si, flange: L}, expect: {brace_spacing_max: unknown}}
  - name: a simple span with its own flange
    given: &flanged {<<: *si, beam.determinate: true, beam.spans: [{cantilever: false}], flange: isolated, bf: 600,
      beam.loads_given: true, hogs_somewhere: false}
    expect: {capacity: 30000}
  - {name: under uplift, given: {<<: *flanged, hogs_somewhere: true}, expect: {capacity: 10000}}
  - {name: with no loads, given: {<<: *flanged, beam.loads_given: false}, expect: {capacity: 30000}}
  - {name: with an overhang, given: {<<: *flanged, beam.spans: [{cantilever: true}]}, expect: {capacity: 10000}}
  - {name: in inches, units: US, given: {<<: *si, bw: 8, bf: 8, ln: 400}, expect: {status: pass, capacity: 400}}
  - {name: hogging waits for the forces, given: {flange: isolated, beam.loads_given: true}, expect: {hogs_somewhere: unknown}}
  - {name: a drawing has none, given: {flange: isolated, beam.loads_given: false}, expect: {hogs_somewhere: unknown}}
  - {name: nor is it sought under a slab, given: {flange: T}, expect: {hogs_somewhere: unknown}}
