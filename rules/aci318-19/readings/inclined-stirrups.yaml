clause: inclined-stirrups
title: The way that inclined stirrups lean
kind: requirement
summary: >-
  Inclined stirrups cross the cracks of one direction of shear, and lie along those of the other. A beam file does not say which
  way they lean, so they are taken to lean the right way. Capacity shear acts both ways, so there they need review.
parts:
  - for: stirrup_zone
    where: has_inclined_stirrups and in_clear_span and angle != 90
    assumes: inclined stirrups lean so that they cross the cracks, and the shear does not reverse along them
  - for: frame_length
    where: span.yields and zone.angle != 90
    applies:
      - {if: has_inclined_stirrups and has_capacity_shear, else: no inclined stirrups carry a capacity shear}
    require: False
    unmet: undecided
    says: Around x = {x} the stirrups are inclined, and the shear from yielding at the ends acts both ways.
    review: Use upright stirrups here, or show that the shear does not reverse.
examples:
  - {name: inclined, for: stirrup_zone, given: &zone {beam.has_inclined_stirrups: true, in_clear_span: true, angle: 60}, expect: {assumes: true}}
  - {name: upright, for: stirrup_zone, given: {<<: *zone, angle: 90}, expect: {assumes: false}}
  - {name: in a support, for: stirrup_zone, given: {<<: *zone, in_clear_span: false}, expect: {assumes: false}}
  - {name: none are given, for: stirrup_zone, given: {beam.has_inclined_stirrups: false}, expect: {assumes: false}}
  - name: in a span that yields
    for: frame_length
    given: &length {beam.has_inclined_stirrups: true, beam.has_capacity_shear: true, span.yields: true, zone.angle: 60}
    expect: undecided
  - {name: upright there, for: frame_length, given: {<<: *length, zone.angle: 90}, expect: not_applicable}
  - {name: on its overhang, for: frame_length, given: {<<: *length, span.yields: false}, expect: not_applicable}
  - {name: with no capacity shear, for: frame_length, given: {<<: *length, beam.has_capacity_shear: false}, expect: not_applicable}
  - {name: none are inclined, for: frame_length, given: {<<: *length, beam.has_inclined_stirrups: false}, expect: not_applicable}
