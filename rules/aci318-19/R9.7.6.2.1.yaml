clause: R9.7.6.2.1
title: Hanger reinforcement
kind: commentary
summary: >-
  A beam cast into a girder's side should be hung from extra stirrups, unless it sits high or passes little shear. The
  commentary gives no area.
confirmed: text
constants:
  k_low: {SI: 0.25 MPa^0.5, US: 3 psi^0.5}
for: support_face
applies:
  - {if: rests_on_girder, else: no support is a girder}
  - {if: kind == 'girder', else: the support is not a girder}
let:
  V_low: {value: k_low * sqrt(fc) * span.bw * d, symbol: "Vu,lim", meaning: Shear below which no hangers are needed}
  Ah_advised:
    value: 0 if soffit_height >= h_girder / 2 or Vu < V_low else Ah_needed
    symbol: Ah,req
    meaning: Area of hanger legs that is advised
require:
  any_of:
    soffit_high: soffit_height >= h_girder / 2
    shear_low: Vu < V_low
    hangers: Ah >= Ah_needed
demand: Ah_advised
capacity: Ah
under: shear_combination
says: >-
  The beam passes {Vu} into the girder at {the_support}, {soffit_height} above the girder's soffit. That calls for
  {Ah_advised} of hanger legs, and {Ah} is given.
examples:
  - name: just enough hangers
    given: &si {beam.rests_on_girder: true, beam.fc: 25, beam.fyt_max_gravity: 420, kind: girder, span.bw: 300, span.h: 600, d: 540,
      h_girder: 800, drop: 0, Vu: 202.5, fyt_hangers: 400, Ah: 506.25}
    expect: {status: pass, demand: 506.25, options: {soffit_high: fail, shear_low: fail, hangers: pass}}
  - {name: a low shear needs none, given: {<<: *si, Vu: 202.09, Ah: 0}, expect: {status: pass, demand: 0}}
  - {name: too few, given: {<<: *si, Ah: 505.24}, expect: advisory}
  - {name: the soffit at mid-depth, given: {<<: *si, h_girder: 1200, Ah: 0}, expect: {status: pass, demand: 0}}
  - {name: just below it, given: {<<: *si, h_girder: 1200, drop: 1, Ah: 0}, expect: {status: advisory, demand: 338.06}}
  - {name: deeper than the girder, given: {<<: *si, h_girder: 500}, expect: {status: advisory, demand: 675}}
  - {name: strong hangers count up to the cap, given: {<<: *si, fyt_hangers: 500}, expect: {demand: 482.14}}
  - {name: a bearing, given: {<<: *si, kind: simple}, expect: not_applicable}
  - name: just enough hangers
    units: US
    given: &us {beam.rests_on_girder: true, beam.fc: 3600, beam.fyt_max_gravity: 60000, kind: girder, span.bw: 12, span.h: 24, d: 20,
      h_girder: 32, drop: 0, Vu: 43.2, fyt_hangers: 60000, Ah: 0.72}
    expect: {status: pass, demand: 0.72, options: {soffit_high: fail, shear_low: fail, hangers: pass}}
  - {name: a low shear needs none, units: US, given: {<<: *us, Vu: 43.114, Ah: 0}, expect: {status: pass, demand: 0}}
  - {name: no girder at all, given: {beam.rests_on_girder: false}, expect: not_applicable}
