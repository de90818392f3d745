clause: frame-members
title: Which spans chapter 18 details, and what counts as a joint
kind: definition
summary: >-
  A cantilever is no part of a frame. In categories D to F, every span outside a frame is a gravity member. A joint is any
  support of a frame span except an outer bearing or girder that is free to rotate; if that leaves none, both ends are taken as
  joints. A gravity member may yield if it is cast with a column, a wall or a fixed support, even one that is given no stiffness.
  Any other is taken not to yield, and says so.
constants:
  sds_category_D: {value: 0.5, meaning: Acceleration from which ASCE 7 assigns category D; recalled}
parts:
  - for: beam
    defines:
      high_category:
        value: category_given and seismic_category in ('D', 'E', 'F')
        meaning: The beam is in seismic design category D, E or F
      seismic_detailing: {value: frame != 'none' or high_category, meaning: Chapter 18 bears on the beam}
      has_capacity_shear:
        value: frame in ('intermediate', 'special') or (high_category and frame == 'none' and not drift_checked)
        meaning: The beam may have to carry the shear from yielding at its ends
      hinge_depths:
        value: hoop_depths_intermediate if frame == 'intermediate' else hoop_depths_special
        meaning: Length of a plastic hinge region, in beam depths
  - for: span
    let:
      meets_column:
        value: any(end.built_in for end in supported_ends)
        meaning: One of its ends is cast with a column, a wall or a fixed support
    defines:
      in_frame: {value: frame != 'none' and not cantilever, meaning: The span is part of a moment frame}
      in_ductile_frame: {value: in_frame and frame != 'ordinary', meaning: The span is part of an intermediate or special frame}
      gravity_member: {value: high_category and not in_frame, meaning: The span is outside the lateral system in category D to F}
      may_yield:
        value: gravity_member and not cantilever and not drift_checked and meets_column
        meaning: The span is a gravity member that the design displacement may make yield
      yields: {value: in_ductile_frame or may_yield, meaning: The span is designed to yield at its ends}
  - for: span
    where: seismic_detailing
    defines:
      supported_ends: {value: span_ends(place), meaning: The span's supported ends}
      pinned: {value: not any(end.restrained for end in supported_ends), meaning: Neither end takes moment}
  - for: span_end
    defines:
      restrained: {value: built_in or not (outermost and free_to_rotate), meaning: The end takes moment}
      at_column: {value: built_in and not free_to_rotate, meaning: "A column, a wall or a fixed support restrains the end"}
      is_joint: {value: span.yields and (restrained or span.pinned), meaning: The end is a joint that can reach its strength}
  - for: span
    where: in_ductile_frame or gravity_member
    defines:
      joints: {value: "joints_at(steel, place, (end for end in supported_ends if end.is_joint))", meaning: The span's joints}
      frame_sections: {value: "find_frame_sections(steel, place)", meaning: The sections where the bars change}
      frame_lengths: {value: "find_frame_lengths(steel, place)", meaning: The lengths of constant bars and stirrups}
  - for: span
    where: yields
    defines:
      hinges: {value: "find_hinges(steel, place, hinge_depths)", meaning: The sections that may yield}
  - for: hinge
    defines:
      x0: {value: "max(x - hinge_depths * span.h, span.x0)", meaning: Start of the plastic hinge region}
      x1: {value: "min(x + hinge_depths * span.h, span.x1)", meaning: End of the plastic hinge region}
      zones: {value: "zones_between(stirrups, x0, x1)", meaning: The stirrups along it}
      s_step: {value: "widest_step(stirrups, x0, x1)", symbol: s, meaning: Widest step from one zone to the next}
      s_widest: {value: "max(max(zone.s for zone in zones), s_step)", symbol: s, meaning: Widest stirrup spacing along it}
  - for: span
    where: seismic_joints and has_frame_span
    defines:
      joint_bars:
        value: bars_into(steel, (end for end in supported_ends if end.built_in))
        meaning: The bars that enter the frame's joints from this span
  - for: beam
    where: seismic_joints
    defines:
      has_frame_span: {value: any(span.in_frame for span in spans), meaning: The beam is more than a cantilever}
  - for: beam
    defines:
      yielding_spans:
        value: spans_among(span for span in spans if span.yields)
        meaning: The spans that are designed to yield at their ends
  - for: beam
    where: sds_given and not category_given and frame != 'special' and sds >= sds_category_D
    assumes: >-
      the seismic design category is below D, although an sds of {sds_category_D} or more normally means D; give
      `seismic_category` to have 18.2.1 and 18.14 checked
  - for: beam
    where: sds_given and category_given and not high_category and frame != 'special' and sds >= sds_category_D
    assumes: the seismic design category is {seismic_category} as given, although an sds of {sds_category_D} or more normally means D
  - for: span
    where: gravity_member and not (cantilever or drift_checked or may_yield)
    assumes: >-
      a span that meets no column or wall stays within its strengths at the design displacement, so it needs neither the capacity
      shear nor the materials and splices of 18.14.3.3
  - for: span_end
    where: frame == 'special' and span.in_frame and at_column and not kind_is_column
    assumes: a wall or a fixed support of a special frame beam is detailed to serve as a column of that frame (18.6.1.2)
  - for: span
    where: frame == 'special' and cantilever and not category_given
    assumes: an overhang needs none of the details of 18.14.3; give `seismic_category` to have them checked
  - for: beam
    where: joist and frame != 'none'
    assumes: the beam is in a moment frame and yet takes the cover and the Vc of a joist, as it says `joist`
examples:
  - name: a special frame
    for: span
    given: &span {beam.frame: special, beam.category_given: true, beam.seismic_category: D, beam.drift_checked: false,
      cantilever: false, supported_ends: [{built_in: true, restrained: true}]}
    expect: {in_frame: true, in_ductile_frame: true, gravity_member: false, may_yield: false, yields: true, pinned: false,
      beam.has_capacity_shear: true, beam.seismic_detailing: true, beam.hinge_depths: 2, joints: unknown, hinges: unknown,
      joint_bars: unknown}
  - name: its overhang
    for: span
    given: {<<: *span, cantilever: true}
    expect: {in_frame: false, gravity_member: true, may_yield: false, yields: false, hinges: unknown, joints: unknown, assumes: false}
  - name: an ordinary frame
    for: span
    given: {<<: *span, beam.frame: ordinary}
    expect: {in_frame: true, in_ductile_frame: false, beam.has_capacity_shear: false, joints: unknown, joint_bars: unknown}
  - name: a gravity beam on columns in category D
    for: span
    given: &gravity {<<: *span, beam.frame: none}
    expect: {gravity_member: true, may_yield: true, yields: true, beam.has_capacity_shear: true, assumes: false}
  - name: checked at the design displacement
    for: span
    given: {<<: *gravity, beam.drift_checked: true}
    expect: {gravity_member: true, may_yield: false, beam.has_capacity_shear: false, assumes: false}
  - name: on girders
    for: span
    given: {<<: *gravity, supported_ends: [{built_in: false, restrained: false}]}
    expect: {may_yield: false, pinned: true, assumes: true}
  - name: category C
    for: span
    given: {<<: *gravity, beam.seismic_category: C}
    expect: {gravity_member: false, beam.seismic_detailing: false, beam.has_capacity_shear: false, pinned: unknown,
      assumes: false}
  - {name: no category, for: beam, given: {category_given: false}, expect: {high_category: false}}
  - name: each frame has its own length of hoops
    for: beam
    given: {frame: intermediate, hoop_depths_intermediate: 3, hoop_depths_special: 2}
    expect: {hinge_depths: 3}
  - name: a column
    for: span_end
    given: &end {outermost: true, free_to_rotate: false, built_in: true, span.yields: true, span.pinned: false}
    expect: {restrained: true, at_column: true, is_joint: true}
  - name: a column that is given no stiffness
    for: span_end
    given: {<<: *end, free_to_rotate: true}
    expect: {restrained: true, at_column: false, is_joint: true}
  - {name: a girder with stiffness, for: span_end, given: {<<: *end, built_in: false}, expect: {restrained: true, at_column: false}}
  - name: a pinned outer end
    for: span_end
    given: {<<: *end, free_to_rotate: true, built_in: false}
    expect: {restrained: false, at_column: false, is_joint: false}
  - name: both ends are pinned
    for: span_end
    given: {<<: *end, free_to_rotate: true, built_in: false, span.pinned: true}
    expect: {is_joint: true}
  - name: an inner girder
    for: span_end
    given: {<<: *end, outermost: false, free_to_rotate: true, built_in: false}
    expect: {at_column: false, is_joint: true}
  - {name: a span that does not yield, for: span_end, given: {<<: *end, span.yields: false}, expect: {is_joint: false}}
  - name: a hinge at the left face
    for: hinge
    given: &hinge {beam.frame: special, span.h: 600, span.x0: 200, span.x1: 6200, x: 200, zones: [{s: 100}, {s: 120}], s_step: 0}
    expect: {x0: 200, x1: 1400, s_widest: 120}
  - {name: the hoops stop short, for: hinge, given: {<<: *hinge, s_step: 200}, expect: {s_widest: 200}}
  - {name: at the right face, for: hinge, given: {<<: *hinge, x: 6200}, expect: {x0: 5000, x1: 6200}}
  - {name: in the span, for: hinge, given: {<<: *hinge, x: 3000}, expect: {x0: 1800, x1: 4200}}
  - name: a lone cantilever has no joints
    for: beam
    given: {frame: special, spans: [{in_frame: false}]}
    expect: {has_frame_span: false}
  - {name: nor has an ordinary frame, for: beam, given: {frame: ordinary}, expect: {has_frame_span: unknown}}
  - name: only some ends are joints
    for: span
    given: &ends {<<: *span, beam.has_frame_span: true, supported_ends: [{is_joint: true, built_in: true}, {is_joint: false, built_in: false}]}
    expect: {joints: unknown, joint_bars: unknown}
  - {name: a lone cantilever, for: span, given: {<<: *ends, beam.has_frame_span: false}, expect: {joint_bars: unknown}}
  - name: strong shaking and no category
    for: beam
    given: &shaken {joist: false, frame: none, sds_given: true, category_given: false, sds: 0.5}
    expect: {assumes: true}
  - {name: weaker shaking, for: beam, given: {<<: *shaken, sds: 0.495}, expect: {assumes: false}}
  - {name: a category is given, for: beam, given: {<<: *shaken, category_given: true, seismic_category: D}, expect: {assumes: false}}
  - {name: a low one, for: beam, given: &low {<<: *shaken, category_given: true, seismic_category: C}, expect: {assumes: true}}
  - {name: in a special frame, for: beam, given: {<<: *low, frame: special}, expect: {assumes: false}}
  - {name: that suits the shaking, for: beam, given: {<<: *low, sds: 0.495}, expect: {assumes: false}}
  - {name: a special frame suits any, for: beam, given: {<<: *shaken, frame: special}, expect: {assumes: false}}
  - {name: no sds, for: beam, given: {<<: *shaken, sds_given: false}, expect: {assumes: false}}
  - {name: spans that yield, for: beam, given: {spans: [{yields: true}, {yields: false}]}, expect: {yielding_spans: 1}}
  - name: a special frame beam on a wall
    for: span_end
    given: &wall {<<: *end, beam.frame: special, span.in_frame: true, kind_is_column: false}
    expect: {assumes: true}
  - {name: on a column, for: span_end, given: {<<: *wall, kind_is_column: true}, expect: {assumes: false}}
  - {name: on a girder, for: span_end, given: {<<: *wall, built_in: false}, expect: {assumes: false}}
  - {name: a cantilever from a wall, for: span_end, given: {<<: *wall, span.in_frame: false}, expect: {assumes: false}}
  - {name: an intermediate frame on a wall, for: span_end, given: {<<: *wall, beam.frame: intermediate}, expect: {assumes: false}}
  - name: a special frame's overhang
    for: span
    given: &overhang {beam.frame: special, beam.category_given: false, cantilever: true}
    expect: {assumes: true}
  - {name: in a stated category, for: span, given: {<<: *overhang, beam.category_given: true}, expect: {assumes: false}}
  - {name: its spans, for: span, given: {<<: *overhang, cantilever: false}, expect: {assumes: false}}
  - {name: a joist in a frame, for: beam, given: &rib {joist: true, frame: ordinary, sds_given: false}, expect: {assumes: true}}
  - {name: outside one, for: beam, given: {<<: *rib, frame: none}, expect: {assumes: false}}
  - {name: a frame beam, for: beam, given: {<<: *rib, joist: false}, expect: {assumes: false}}
