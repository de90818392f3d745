clause: inclined-stirrups
title: The way that inclined stirrups lean
kind: requirement
summary: >-
  Inclined stirrups cross the cracks of one direction of shear, and lie along those of the other. A beam file does not say which
  way they lean, so they are taken to lean the right way. Capacity shear acts both ways, so there they need review.
parts:
  - for: stirrup_zone
    where: in_clear_span and angle != 90
    assumes: inclined stirrups lean so that they cross the cracks, and the shear does not reverse along them
  - for: frame_length
    where: span.yields and zone.angle != 90
    require: False
    unmet: undecided
    says: Around x = {x} the stirrups are inclined, and the shear from yielding at the ends acts both ways.
    review: Use upright stirrups here, or show that the shear does not reverse.
examples:
  - {name: inclined, for: stirrup_zone, given: {in_clear_span: true, angle: 60}, expect: {assumes: true}}
  - {name: upright, for: stirrup_zone, given: {in_clear_span: true, angle: 90}, expect: {assumes: false}}
  - {name: in a support, for: stirrup_zone, given: {in_clear_span: false, angle: 60}, expect: {assumes: false}}
  - {name: in a span that yields, for: frame_length, given: {span.yields: true, zone.angle: 60}, expect: undecided}
  - {name: upright there, for: frame_length, given: {span.yields: true, zone.angle: 90}, expect: not_applicable}
  - {name: on its overhang, for: frame_length, given: {span.yields: false, zone.angle: 60}, expect: not_applicable}
