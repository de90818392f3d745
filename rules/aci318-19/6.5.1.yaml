clause: 6.5.1
title: Conditions for the approximate coefficients
kind: requirement
summary: >-
  The coefficients serve a prismatic beam of two or more nearly equal spans, under uniform gravity load of which the live
  part is at most three times the dead. A beam that asks for them otherwise is analysed elastically, and is undecided.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.3.3]
constants:
  live_to_dead_max: 3
  span_ratio_max: 1.2
parts:
  - for: coefficient_method
    defines:
      prismatic: {value: profile == 'prismatic' and one_web, meaning: The beam is prismatic}
      uniformly_loaded: {value: uniform and gravity_only, meaning: It carries uniform gravity load alone}
      light_live_load: {value: unfactored and live_to_dead <= live_to_dead_max, meaning: Its live load is light enough}
      continuous: {value: span_count >= 2, meaning: It has two or more spans}
      even_spans: {value: span_ratio <= span_ratio_max, meaning: Its spans are nearly equal}
      conditions_hold:
        value: prismatic and uniformly_loaded and light_live_load and continuous and even_spans
        meaning: The conditions of 6.5.1 hold
  - for: coefficient_method
    require: span_count >= 2
    says: The coefficients need two or more spans. The beam has {span_count}.
    unmet: undecided
    review: &refused "They are refused, and the beam is analysed elastically; remove `analysis: coefficients` to accept that."
  - for: coefficient_method
    require: prismatic
    says: The coefficients need a prismatic beam of one section. This beam {'is' if prismatic else 'is not'} one.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    require: gravity_only
    says: The coefficients are for gravity load. The beam has {'no' if gravity_only else 'some'} wind, earthquake or uplift.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    require: uniform
    says: The coefficients need a uniform load on each span. These loads {'are' if uniform else 'are not'} uniform.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    require: unfactored
    says: The coefficients need D and L apart, to compare them. The loads {'are' if unfactored else 'are not'} given so.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    require: live_to_dead <= live_to_dead_max
    says: Live load is {live_to_dead} times dead load. The coefficients allow {live_to_dead_max} times.
    unmet: undecided
    review: *refused
  - for: coefficient_method
    require: span_ratio <= span_ratio_max
    says: One clear span is {span_ratio} times its neighbour. The coefficients allow {span_ratio_max} times.
    unmet: undecided
    review: *refused
examples:
  - name: at every limit
    given: &si {beam.profile: prismatic, one_web: true, uniform: true, gravity_only: true, unfactored: true,
      live_to_dead: 3, span_count: 2, span_ratio: 1.2}
    expect: {status: pass, conditions_hold: true}
  - {name: one span, given: {<<: *si, span_count: 1}, expect: &refusal {status: undecided, conditions_hold: false}}
  - {name: a haunch, given: {<<: *si, beam.profile: tapered}, expect: *refusal}
  - {name: a change of section, given: {<<: *si, one_web: false}, expect: *refusal}
  - {name: wind, given: {<<: *si, gravity_only: false}, expect: *refusal}
  - {name: a point load, given: {<<: *si, uniform: false}, expect: *refusal}
  - {name: factored loads, given: {<<: *si, unfactored: false}, expect: *refusal}
  - {name: heavy live load, given: {<<: *si, live_to_dead: 3.01}, expect: *refusal}
  - {name: uneven spans, given: {<<: *si, span_ratio: 1.21}, expect: *refusal}
