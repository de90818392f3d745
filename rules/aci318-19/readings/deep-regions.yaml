clause: deep-regions
title: Deep regions
kind: definition
summary: >-
  Concentrated loads near a face form a strut only if their share of the reaction is more than half of the shear at
  that face. This half departs from the letter of 9.9.1.1, and is recalled from AASHTO LRFD. A beam that frames into the
  side forms no strut. A cantilever counts as half of a span twice its length, but a stub that carries mostly line load,
  and whose concrete alone carries the shear, is not deep.
constants:
  k_share: {value: 0.5, meaning: Share of the shear at a face above which concentrated loads make a deep region}
parts:
  # Which spans and regions are deep.
  - for: load_step
    defines:
      on_top:
        value: 0 if from_side or upward else concentrated
        symbol: Pu
        meaning: Concentrated load on top
  - for: span
    where: cantilever
    defines:
      Vu_root: {value: "greatest_span_shear(forces, place)", symbol: Vu, meaning: Greatest shear in the cantilever}
  - for: span
    let:
      point_loaded: {value: any(end.strutted for end in loaded_ends), meaning: Concentrated loads form a strut}
    defines:
      loaded_ends: find_loaded_ends(forces, place, load_steps, strut_reach)
      strut_span: {value: 2 * ln if cantilever else ln, symbol: ℓn, meaning: "Clear span; twice that of a cantilever"}
      light_stub:
        value: cantilever and not point_loaded and Vu_root <= phi_Vc_plain
        meaning: A cantilever under line load, whose concrete alone carries the shear
  - for: loaded_end
    defines:
      P_share:
        value: sum(load.on_top * (1 - abs(load.x - x_support) / lever) for load in steps)
        symbol: VP
        meaning: Reaction from these loads, by the lever rule
      P_allowed: {value: k_share * Vu, symbol: Vu/2, meaning: Half of the shear at the face}
      strutted: {value: P_share > P_allowed, meaning: Concentrated loads near the face form a strut}
      P_greatest: {value: max(load.on_top for load in steps), symbol: Pu, meaning: Greatest of those loads}
      x_load: {value: min(load.x for load in steps if load.on_top >= P_greatest), symbol: xP, meaning: Where it acts}
      deep_length:
        value: max(abs(load.x - x) for load in steps if load.on_top > 0) if strutted else 0
        symbol: a
        meaning: Length of the deep region
  # The web and the bars of what is deep, for 9.9.3 and 9.9.4.
  - for: span
    where: short_span
    defines:
      deep_webs: find_deep_webs(steel, place, x0, ln)
  - for: support_face
    where: span.deep
    defines:
      deep_length:
        value: max((end.deep_length for end in span.loaded_ends if end.x == x), default=0)
        symbol: a
        meaning: Length of the deep region
  - for: support_face
    defines:
      deep_here:
        value: span.deep and (span.short_span or deep_length > 0)
        meaning: A deep beam or region ends at this face
  - for: support_face
    where: deep_here and not span.short_span
    defines:
      deep_webs: find_deep_webs(steel, span.place, x, deep_length)
  - for: support_face
    where: deep_here and simple
    defines:
      tie_bars: bottom_anchorages(steel, span.place, x)
  - for: support_face
    where: deep_here and not at_beam_end
    defines:
      As_top_here: {value: "area_at_face(steel, span.place, 'top', x)", symbol: "As,top", meaning: Top steel at the face}
      As_bottom_here:
        value: area_at_face(steel, span.place, 'bottom', x)
        symbol: As,bot
        meaning: Bottom steel at the face
      As_top_on:
        value: area_running_on(steel, span.place, 'top', x, width, False)
        symbol: As,top,cont
        meaning: Top steel that runs on into the next span
      As_bottom_on:
        value: area_running_on(steel, span.place, 'bottom', x, width, True)
        symbol: As,bot,cont
        meaning: Bottom steel that runs on into the next span, or is spliced
  - for: loaded_end
    where: span.top_loaded and P_share > 0 and not strutted
    assumes: >-
      concentrated loads within 2h of a support make no deep region while they bring at most half of the greatest shear at its
      face, which departs from the letter of 9.9.1.1
  - for: span
    where: top_loaded and cantilever and short_for_depth and light_stub
    assumes: a short cantilever under line load, whose concrete alone carries the shear, is not a deep beam
examples:
  - {for: load_step, given: {from_side: false, upward: false, concentrated: 80}, expect: {on_top: 80}}
  - {name: it pushes up, for: load_step, given: {from_side: false, upward: true, concentrated: 80}, expect: {on_top: 0}}
  - {name: a beam frames in, for: load_step, given: {from_side: true, concentrated: 80}, expect: {on_top: 0}}
  - name: 100 x (1 - 1200/6000) + 20 x (1 - 600/6000) = 98, just half
    for: loaded_end
    given: &half {span.top_loaded: true, x: 200, x_support: 0, lever: 6000, Vu: 196,
      steps: [{x: 600, on_top: 20}, {x: 1200, on_top: 100}, {x: 1300, on_top: 0}]}
    expect: {P_share: 98, strutted: false, P_greatest: 100, x_load: 1200, deep_length: 0, assumes: true}
  - name: just over half
    for: loaded_end
    given: {<<: *half, Vu: 195.8}
    expect: {strutted: true, deep_length: 1000, assumes: false}
  - {name: loaded from below, for: loaded_end, given: {<<: *half, span.top_loaded: false}, expect: {assumes: false}}
  - name: mesh nodes alone
    for: loaded_end
    given: {<<: *half, steps: [{x: 600, on_top: 0}]}
    expect: {P_share: 0, strutted: false, assumes: false}
  - name: at the right end, 40 x (1 - 48/240) = 32
    for: loaded_end
    units: US
    given: {x: 232, x_support: 240, lever: 240, Vu: 63.9, steps: [{x: 192, on_top: 40}]}
    expect: {P_share: 32, strutted: true, deep_length: 40}
  - name: a balcony stub
    for: span
    given: &stub {top_loaded: true, cantilever: true, short_for_depth: true, ln: 1200, loaded_ends: [],
      Vu_root: 110, phi_Vc_plain: 110}
    expect: {strut_span: 2400, light_stub: true, assumes: true}
  - {name: more shear, for: span, given: {<<: *stub, Vu_root: 110.1}, expect: {light_stub: false, assumes: false}}
  - {name: a load on its tip, for: span, given: {<<: *stub, loaded_ends: [{strutted: true}]}, expect: {light_stub: false}}
  - {name: a long cantilever, for: span, given: {<<: *stub, short_for_depth: false}, expect: {assumes: false}}
  - {name: hung from a girder, for: span, given: {<<: *stub, top_loaded: false}, expect: {assumes: false}}
  - name: a span
    for: span
    given: {<<: *stub, cantilever: false}
    expect: {strut_span: 1200, light_stub: false, assumes: false}
  - name: the loaded face
    for: support_face
    given: &face {x: 200, span.deep: true, span.short_span: false, span.loaded_ends: [{deep_length: 0.01, x: 200}]}
    expect: {deep_here: true, deep_webs: unknown}
  - {name: the other face, for: support_face, given: {<<: *face, x: 5800}, expect: {deep_here: false}}
  - {name: a short span, for: support_face, given: {<<: *face, x: 5800, span.short_span: true}, expect: {deep_here: true}}
  - name: not deep
    for: support_face
    given: {<<: *face, span.deep: false}
    expect: {deep_here: false, deep_length: unknown}
  - name: a light load at this face
    for: support_face
    given: {<<: *face, span.loaded_ends: [{deep_length: 0, x: 200}]}
    expect: {deep_here: false}
  # What is found from the bars and forces is not defined where it is not needed, and waits for them where it is.
  - {for: span, given: {cantilever: true, short_span: true}, expect: {Vu_root: unknown, deep_webs: unknown}}
  - {for: span, given: {cantilever: false, short_span: false}, expect: {Vu_root: unknown, deep_webs: unknown}}
  - {for: support_face, given: {deep_here: true, span.short_span: true}, expect: {deep_webs: unknown}}
  - for: support_face
    given: {deep_here: true, simple: true, at_beam_end: true}
    expect: &bars {deep_webs: unknown, tie_bars: unknown, As_top_on: unknown}
  - {for: support_face, given: {deep_here: true, simple: false, at_beam_end: false}, expect: *bars}
  - {for: support_face, given: {deep_here: false}, expect: *bars}
