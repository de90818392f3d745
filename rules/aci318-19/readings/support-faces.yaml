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
      developed_in_span:
        value: all(a.developed for a in into_span)
        meaning: The bar reaches the peak moment, or is developed in the span
      held_in_span:
        value: developed_in_span and all(p.relied_on for p in laps_in_span)
        meaning: The bar's other end is anchored or lapped
      As_lapped:
        value: spliced_area if held_in_span and end.lapped else 0
        symbol: As
        meaning: Area that lap splices carry on
