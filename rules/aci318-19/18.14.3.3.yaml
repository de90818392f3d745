clause: 18.14.3.3
title: Gravity beams that the design displacement may make yield
kind: requirement
summary: >-
  Unless the forces at the design displacement are shown to stay within its strengths, a gravity beam in categories D to F also
  carries the capacity shear of 18.6.5, and has the materials and splices of a special moment frame.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.13.4, 21.13.4.2]
constants:
  fc_special: {as_in: 19.2.1.1, symbol: "f'c,min", meaning: Minimum concrete strength}
  fc_light: {as_in: 19.2.1.1, symbol: "f'c,max", meaning: Maximum strength of lightweight concrete}
  fy_special: {as_in: 20.2.2.4, name: fy_frame, symbol: "fy,max", meaning: Maximum yield strength}
parts:
  - for: segment
    applies:
      - {if: high_category and has_capacity_shear, else: the beam is no gravity beam that may yield in category D to F}
      - {if: span.may_yield, else: sway does not bend this span}
    require: Ve <= phi_Vn_seismic
    at: x_seismic
    under: seismic_combination
    strength: capacity shear
    says: >-
      At x = {x_seismic}, the probable moments at both ends and the gravity load give Ve = {Ve}. With {the_stirrups} and
      Vc = {Vc_counted}, φVn = {phi_Vn_seismic}. A beam that stays within its strengths at the design displacement may say
      so with `drift_checked`, and is then exempt.
  - for: span
    applies:
      - {if: high_category and has_capacity_shear, else: the beam is no gravity beam that may yield in category D to F}
      - {if: may_yield, else: sway does not bend this span}
    require:
      all_of:
        concrete: fc >= fc_special * (1 - fc_allowance)
        lightweight: not lightweight or fc <= fc_light * (1 + fc_allowance)
        steel: fy <= grade_allowance * fy_special
    says: >-
      The beam has f'c = {fc} and fy = {fy}. Since it may yield, f'c must be at least {fc_special}, and at most {fc_light} in
      lightweight concrete; fy may be at most {fy_special}.
examples:
  - name: just carried
    for: segment
    given: &segment {beam.high_category: true, beam.has_capacity_shear: true, span.may_yield: true, Ve: 200, phi_Vn_seismic: 200}
    expect: pass
  - {name: too weak, for: segment, given: {<<: *segment, Ve: 200.5}, expect: fail}
  - {name: on girders, for: segment, given: {<<: *segment, span.may_yield: false}, expect: not_applicable}
  - {name: checked for drift, for: segment, given: {<<: *segment, beam.has_capacity_shear: false}, expect: not_applicable}
  - name: at the limits
    for: span
    given: &si {beam.high_category: true, beam.has_capacity_shear: true, may_yield: true, beam.fc: 21, beam.fy: 420,
      beam.lightweight: false, beam.fc_allowance: 0, beam.grade_allowance: 1}
    expect: pass
  - {name: weak concrete, for: span, given: {<<: *si, beam.fc: 20.9}, expect: fail}
  - {name: 3000 psi, for: span, given: {<<: *si, beam.fc: 20.6, beam.fc_allowance: 0.02}, expect: pass}
  - {name: too strong a bar, for: span, given: {<<: *si, beam.fy: 551}, expect: fail}
  - {name: lightweight at its limit, for: span, given: &light {<<: *si, beam.lightweight: true, beam.fc: 35}, expect: pass}
  - {name: above it, for: span, given: {<<: *light, beam.fc: 35.1}, expect: fail}
  - {name: at the limits, for: span, units: US, given: &us {<<: *si, beam.fc: 3000, beam.fy: 60000}, expect: pass}
  - {name: weak concrete, for: span, units: US, given: {<<: *us, beam.fc: 2990}, expect: fail}
  - {name: too strong a bar, for: span, units: US, given: {<<: *us, beam.fy: 80100}, expect: fail}
  - {name: lightweight at its limit, for: span, units: US, given: {<<: *us, beam.lightweight: true, beam.fc: 5000}, expect: pass}
  - {name: above it, for: span, units: US, given: {<<: *us, beam.lightweight: true, beam.fc: 5010}, expect: fail}
  - {name: on girders, for: span, given: {<<: *si, may_yield: false}, expect: not_applicable}
  - {name: checked for drift, for: span, given: {<<: *si, beam.has_capacity_shear: false}, expect: not_applicable}
  - {name: a lower category, for: span, given: {<<: *si, beam.high_category: false}, expect: not_applicable}
  - {name: a lower category, for: segment, given: {<<: *segment, beam.high_category: false}, expect: not_applicable}
