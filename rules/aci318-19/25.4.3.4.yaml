clause: 25.4.3.4
title: Hooks at discontinuous ends
kind: requirement
summary: A hook that is relied on at the end of a beam, with thin cover both beside and over it, must lie within close ties.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.5.4]
constants:
  thin_cover: {SI: 65 mm, US: 2.5 in}
parts:
  - for: anchorage
    where: ends_in == 'hook'
    defines:
      thinly_covered: {value: hook.side_cover < thin_cover and face_cover < thin_cover, meaning: The hook's cover is thin}
      s_ties: {value: 3 * db, symbol: smax, meaning: Maximum spacing of ties round such a hook}
      lacks_ties:
        value: hook.at_free_end and run < ld and thinly_covered and hook.tie_spacing > s_ties
        meaning: The hook is relied on without the ties that it needs
  - for: anchorage
    defines:
      untied:
        value: ends_in == 'hook' and lacks_ties and hook.ties_given
        meaning: The support's ties show that the hook lacks its ties
      ties_assumed: {value: ends_in == 'hook' and lacks_ties and not untied, meaning: It needs ties and none are given}
  # Hooks that develop a bar at a peak of stress, or past another bar's cutoff.
  - for: [peak, continuing_bar]
    where: bar.ends_in == 'hook'
    applies:
      - {if: has_hook_at_free_end, else: no hook lies at a discontinuous end}
      - {if: bar.hook.at_free_end, else: another member encloses the hook}
      - {if: bar.run < bar.ld, else: the bar is developed without its hook}
      - {if: bar.thinly_covered, else: the cover is thick enough}
    require: bar.hook.tie_spacing <= bar.s_ties
    says: "The hooks of {the_bars} have thin cover at the beam's end. Ties round them may be at most {bar.s_ties} apart."
  # Hooks that anchor integrity bars (9.7.7.4).
  - for: continuous_bars
    defines:
      hooks_tied:
        value: not any(bar.lacks_ties for bar in anchorages if bar.ends_in == 'hook')
        meaning: Each hook that the bars rely on has the ties that it needs
  - for: span
    where: needs_continuous_bars and any(not bars.hooks_tied for bars in continuous)
    require: all(bars.hooks_tied for bars in continuous if bars.relied_on)
    says: Thinly covered hooks on the continuous bars that {the_span} relies on need ties at three bar diameters.
  # Hooks that anchor torsion bars (9.7.5.4), and the continuous bars of chapter 18.
  - for: cage
    where: has_hook_at_free_end
    let:
      top_untied: {value: any(bar.untied for bar in top_bars), meaning: Top hooks lack their ties}
      top_assumed: {value: any(bar.ties_assumed for bar in top_bars), meaning: Theirs are not drawn}
    defines:
      untied: {value: top_untied or any(bar.untied for bar in bottom_bars), meaning: Some hooks lack their ties}
      ties_assumed: {value: top_assumed or any(bar.ties_assumed for bar in bottom_bars), meaning: The ties of some are not drawn}
  - for: segment
    where: twisted and cage.untied
    applies:
      - {if: has_hook_at_free_end and has_torsion, else: torsion relies on no hook at a discontinuous end}
    require: False
    says: From x = {x0} to {x1}, torsion relies on thinly covered hooks. The support's ties must be at most three bar diameters apart.
  - for: continuous_bars
    where: has_hook_at_free_end
    defines:
      untied: {value: any(bar.untied for bar in anchorages), meaning: Some of their hooks lack their ties}
      ties_assumed: {value: any(bar.ties_assumed for bar in anchorages), meaning: The ties of some are not drawn}
  - for: span
    where: has_hook_at_free_end and in_frame and any(bars.untied for bars in through_bars)
    require: False
    says: The frame relies on thinly covered hooks at the end of {the_span}, so they need ties at three bar diameters.
examples:
  - name: close ties
    for: peak
    given: &si {beam.has_hook_at_free_end: true, bar.ends_in: hook, bar.db: 25, bar.run: 500, bar.ld: 1000, bar.face_cover: 64.87,
      bar.hook.side_cover: 64.87, bar.hook.at_free_end: true, bar.hook.tie_spacing: 75}
    expect: pass
  - {name: thick cover over it, for: peak, given: {<<: *si, bar.face_cover: 65}, expect: not_applicable}
  - {name: ties too far apart, for: peak, given: {<<: *si, bar.hook.tie_spacing: 75.2}, expect: fail}
  - {name: thick cover beside it, for: peak, given: {<<: *si, bar.hook.side_cover: 65}, expect: not_applicable}
  - {name: developed without the hook, for: peak, given: {<<: *si, bar.run: 1000}, expect: not_applicable}
  - {name: inside another member, for: peak, given: {<<: *si, bar.hook.at_free_end: false}, expect: not_applicable}
  - {name: a straight bar, for: peak, given: {<<: *si, bar.ends_in: straight}, expect: not_applicable}
  - name: close ties
    for: peak
    units: US
    given: &us {beam.has_hook_at_free_end: true, bar.ends_in: hook, bar.db: 1, bar.run: 20, bar.ld: 40, bar.face_cover: 2.495,
      bar.hook.side_cover: 2.495, bar.hook.at_free_end: true, bar.hook.tie_spacing: 3}
    expect: pass
  - {name: thick cover over it, for: peak, units: US, given: {<<: *us, bar.face_cover: 2.5}, expect: not_applicable}
  - {name: no such hook on the beam, for: peak, given: {<<: *si, beam.has_hook_at_free_end: false}, expect: not_applicable}
  - name: an integrity bar's hook in close ties
    for: continuous_bars
    given: {anchorages: [&hooked {ends_in: hook, db: 25, run: 500, ld: 1000, face_cover: 50, hook.side_cover: 50,
      hook.at_free_end: true, hook.tie_spacing: 75}]}
    expect: {hooks_tied: true}
  - {name: in wider ties, for: continuous_bars, given: {anchorages: [{<<: *hooked, hook.tie_spacing: 76}]}, expect: {hooks_tied: false}}
  - name: hooks that need none
    for: continuous_bars
    given:
      anchorages:
        - {<<: *hooked, hook.tie_spacing: 76, ends_in: straight}
        - {<<: *hooked, hook.tie_spacing: 76, hook.at_free_end: false}
        - {<<: *hooked, hook.tie_spacing: 76, run: 1000}
        - {<<: *hooked, hook.tie_spacing: 76, face_cover: 65}
    expect: {hooks_tied: true}
  - name: integrity relies on such a hook
    for: span
    given: &span {beam.has_hook_at_free_end: false, needs_continuous_bars: true, continuous: [{relied_on: true, hooks_tied: false}]}
    expect: fail
  - {name: other bars suffice, for: span, given: {<<: *span, continuous: [{relied_on: false, hooks_tied: false}]}, expect: pass}
  - {name: closed stirrups serve, for: span, given: {<<: *span, needs_continuous_bars: false}, expect: not_applicable}
  - {name: all are tied, for: span, given: {<<: *span, continuous: [{hooks_tied: true}]}, expect: not_applicable}
  - {name: a straight bar has no hook to cover, for: anchorage, given: {ends_in: straight, db: 25}, expect: {s_ties: unknown}}
  - {name: ties too far apart, for: anchorage, given: &loose {<<: *hooked, hook.tie_spacing: 76, hook.ties_given: true}, expect: {untied: true}}
  - {name: close enough, for: anchorage, given: *hooked, expect: {untied: false, ties_assumed: false}}
  - {name: none are drawn, for: anchorage, given: &none {<<: *loose, hook.tie_spacing: inf, hook.ties_given: false}, expect: {untied: false, ties_assumed: true}}
  - {name: none are there, for: anchorage, given: {<<: *none, hook.ties_given: true}, expect: {untied: true, ties_assumed: false}}
  - {name: a straight bar lacks none, for: anchorage, given: {ends_in: straight}, expect: {untied: false, ties_assumed: false}}
  - name: the top hooks of a torsion cage
    for: cage
    given: &faces {beam.has_hook_at_free_end: true, top_bars: [&bad {untied: true, ties_assumed: true}], bottom_bars: []}
    expect: {untied: true, ties_assumed: true}
  - {name: its bottom hooks, for: cage, given: {<<: *faces, top_bars: [], bottom_bars: [*bad]}, expect: {untied: true, ties_assumed: true}}
  - {name: neither, for: cage, given: {<<: *faces, top_bars: []}, expect: {untied: false, ties_assumed: false}}
  - {name: no hook at a free end, for: cage, given: {beam.has_hook_at_free_end: false}, expect: {untied: unknown}}
  - name: torsion relies on them
    for: segment
    given: &cage {beam.has_hook_at_free_end: true, beam.has_torsion: true, twisted: true, cage.untied: true}
    expect: fail
  - {name: no torque, for: segment, given: {<<: *cage, beam.has_torsion: false}, expect: not_applicable}
  - {name: they are tied, for: segment, given: {<<: *cage, cage.untied: false}, expect: not_applicable}
  - {name: below the threshold, for: segment, given: {<<: *cage, twisted: false}, expect: not_applicable}
  - {name: no such hook, for: segment, given: {<<: *cage, beam.has_hook_at_free_end: false}, expect: not_applicable}
  - {name: continuous bars, for: continuous_bars, given: {beam.has_hook_at_free_end: true, anchorages: [*bad]}, expect: {untied: true}}
  - {name: with no such hook, for: continuous_bars, given: {beam.has_hook_at_free_end: false}, expect: {untied: unknown}}
  - name: a frame relies on them
    for: span
    given: &frame {beam.has_hook_at_free_end: true, needs_continuous_bars: false, in_frame: true, through_bars: [{untied: true}]}
    expect: fail
  - {name: they are tied, for: span, given: {<<: *frame, through_bars: [{untied: false}]}, expect: not_applicable}
  - {name: outside a frame, for: span, given: {<<: *frame, in_frame: false}, expect: not_applicable}
