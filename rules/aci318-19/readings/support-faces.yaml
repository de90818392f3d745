clause: support-faces
title: Bars that pass the face of a support
kind: definition
summary: >-
  A bottom bar that stops short of the span's peak moment counts at a support only if it is developed or lapped in the span.
  A bar that stops short of a required point counts if a lap splice carries it on, for the lesser area of the two groups.
parts:
  - for: beam
    defines:
      support_faces: {value: faces_of_supports(steel), meaning: The faces of the supports}
      lateral: {value: lateral_system or frame != 'none', meaning: The beam is part of the primary lateral system}
  - for: passing_bar
    defines:
      # into_span lists the bar only if it stops short of the peak, so this is true of one that reaches it.
      developed_in_span:
        value: all(bar.developed for bar in into_span)
        meaning: The bar reaches the peak moment, or is developed in the span
      held_in_span:
        value: developed_in_span and all(lap.relied_on for lap in laps_in_span)
        meaning: The bar's other end is anchored or lapped
      As_lapped:
        value: spliced_area if held_in_span and end.lapped else 0
        symbol: As
        meaning: Area that lap splices carry on
examples:
  - {name: gravity only, for: beam, given: {lateral_system: false, frame: none}, expect: {lateral: false}}
  - {name: declared, for: beam, given: {lateral_system: true, frame: none}, expect: {lateral: true}}
  - {name: in a frame, for: beam, given: {lateral_system: false, frame: ordinary}, expect: {lateral: true}}
  - name: carried on by a lap
    given: &bar {into_span: [], laps_in_span: [], spliced_area: 400, end.lapped: true}
    expect: {held_in_span: true, As_lapped: 400}
  - {name: an overlap that is no lap, given: {<<: *bar, end.lapped: false}, expect: {As_lapped: 0}}
  - {name: a stub, given: {<<: *bar, into_span: [{developed: false}]}, expect: {held_in_span: false, As_lapped: 0}}
  - {name: a stub on a token lap, given: {<<: *bar, laps_in_span: [{relied_on: false}]}, expect: {held_in_span: false}}
