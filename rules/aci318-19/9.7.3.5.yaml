clause: 9.7.3.5
title: Termination in a tension zone
kind: requirement
summary: >-
  A bar may stop where its face is in tension only if (a) the shear is low, (b) the continuing bars are lightly stressed, or
  (c) excess stirrups cross the end. 9.7.3.5(terms) defines the terms.
confirmed: text
formerly: [12.10.5, 12.10.5.1, 12.10.5.2, 12.10.5.3]
constants:
  shear_share_a: {value: 2/3, meaning: Share of the shear strength that (a) allows}
  shear_share_b: {value: 3/4, meaning: Share of the shear strength that (b) allows}
  v_extra: {SI: 0.41 MPa, US: 60 psi, meaning: Stress that the excess stirrups of (c) must carry}
  db_largest: {SI: 36 mm, US: 1.41 in, symbol: "db,max", meaning: Largest bar that (b) allows}
for: bar_end
applies:
  - {if: in_clear_span, else: the bar ends in a support or at a free end}
  - {if: in_tension, else: no combination puts this face in tension where the bar ends}
  - {if: not bent, else: the bar is bent out of the tension zone}
  - {if: not (lapped and cutoff.replaced), else: "the bar ends in a splice, which 25.5 checks"}
require:
  any_of:
    a: Vu <= shear_share_a * phi_Vn
    b:
      all_of: [db <= db_largest, As_continuing >= 2 * As_required, Vu <= shear_share_b * phi_Vn]
    c:
      all_of: [Av_excess >= v_extra * span.bw * s / span.fyt_shear, s <= d / (8 * beta_b)]
says: >-
  {the_bars} stop in a tension zone, where Vu is {Vu} and φVn is {phi_Vn}. That needs (a) low shear, (b) double the
  continuing steel, or (c) excess stirrups.
under: shear_combination
examples:
  - name: routes b and c at their limits
    given: &si {span.fyt_shear: 410, span.bw: 300, in_clear_span: true, in_tension: true, bent: false, lapped: false, db: 36,
      d: 480, As_stopped: 1000, As_continuing: 1000, As_required: 500, Vu: 180, phi_Vn: 240, s: 120, Av_excess: 36}
    expect: {status: pass, options: {a: fail, b: pass, c: pass}}
  - name: too large a bar and too few stirrups
    given: {<<: *si, db: 36.072, Av_excess: 35.928}
    expect: {status: fail, options: {a: fail, b: fail, c: fail}}
  - name: route a at its limit
    given: {<<: *si, As_required: 501, Vu: 160, s: 120.2, Av_excess: 50}
    expect: {status: pass, options: {a: pass, b: fail, c: fail}}
  - {name: just past route a, given: {<<: *si, Vu: 160.2}, expect: {status: pass, options: {a: fail, b: pass, c: pass}}}
  - {name: just past route b, given: {<<: *si, Vu: 180.2}, expect: {status: pass, options: {a: fail, b: fail, c: pass}}}
  - {name: in a support, given: {<<: *si, in_clear_span: false}, expect: not_applicable}
  - {name: in compression, given: {<<: *si, in_tension: false}, expect: not_applicable}
  - {name: bent, given: {<<: *si, bent: true}, expect: not_applicable}
  - {name: lapped, given: {<<: *si, lapped: true, cutoff.replaced: true}, expect: not_applicable}
  - {name: lapped to less steel, given: {<<: *si, lapped: true, cutoff.replaced: false}, expect: pass}
  - name: routes b and c at their limits
    units: US
    given: &us {span.fyt_shear: 60000, span.bw: 12, in_clear_span: true, in_tension: true, bent: false, lapped: false,
      db: 1.41, d: 20, As_stopped: 1.6, As_continuing: 1.6, As_required: 0.8, Vu: 45, phi_Vn: 60, s: 5, Av_excess: 0.06}
    expect: {status: pass, options: {a: fail, b: pass, c: pass}}
  - name: too large a bar and too few stirrups
    units: US
    given: {<<: *us, db: 1.4128, Av_excess: 0.05988}
    expect: {status: fail, options: {a: fail, b: fail, c: fail}}
