clause: 25.7.1.7
title: Lap splices of paired U-stirrups
kind: requirement
summary: Two U-bars make a stirrup for shear if their legs lap far enough, or, when light, run the full depth of a deep enough beam.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (inch-pound only)"
formerly: [12.13.5]
constants:
  h_least: {SI: 450 mm, US: 18 in}
  leg_force: {SI: 40 kN, US: 9000 lb}
for: stirrup_zone
applies:
  - {if: in_clear_span, else: the zone lies within a support}
  - {if: shape == 'lapped_u', else: the stirrups are not lapped U-bars}
let:
  lap_needed: {value: 1.3 * leg.ld, symbol: ℓst, meaning: Required lap}
  lap_fitting: {value: "min(lap, leg_shortest)", symbol: ℓ, meaning: The lap as far as the depth has room for it}
require:
  any_of:
    lap: lap_fitting >= lap_needed
    full_depth:
      all_of: [h >= h_least, Ab * fyt_specified <= leg_force, lap >= leg_longest]
demand: lap_needed
capacity: lap_fitting
says: >-
  The legs of {the_stirrups} lap by {lap_fitting}. They must lap by {lap_needed}, unless they are light and run the full depth
  of a beam at least {h_least} deep.
examples:
  - name: light legs of full depth
    given: &si {beam.fyt_specified: 400, in_clear_span: true, shape: lapped_u, h: 450, leg_shortest: 370,
      leg_longest: 370, Ab: 100, lap: 370,
      leg.ld: 400}
    expect: {status: pass, options: {lap: fail, full_depth: pass}, demand: 520}
  - {name: too shallow, given: {<<: *si, h: 449.1}, expect: fail}
  - {name: too heavy, given: {<<: *si, Ab: 100.2}, expect: fail}
  - {name: short of full depth, given: {<<: *si, lap: 369.8}, expect: fail}
  - name: a full lap
    given: {<<: *si, h: 900, leg_shortest: 820, leg_longest: 820, lap: 520}
    expect: {status: pass, options: {lap: pass, full_depth: fail}}
  - {name: just short of it, given: {<<: *si, h: 900, leg_shortest: 820, leg_longest: 820, lap: 519}, expect: fail}
  - {name: one-piece stirrups, given: {<<: *si, shape: closed}, expect: not_applicable}
  - {name: inside a support, given: {<<: *si, in_clear_span: false}, expect: not_applicable}
  - name: light legs of full depth
    units: US
    given: &us {beam.fyt_specified: 60000, in_clear_span: true, shape: lapped_u, h: 18, leg_shortest: 15,
      leg_longest: 15, Ab: 0.15, lap: 15,
      leg.ld: 16}
    expect: {status: pass, options: {lap: fail, full_depth: pass}, demand: 20.8}
  - {name: too shallow, units: US, given: {<<: *us, h: 17.964}, expect: fail}
  - {name: too heavy, units: US, given: {<<: *us, Ab: 0.1503}, expect: fail}
  - {name: a lap longer than the legs, given: {<<: *si, lap: 900, Ab: 200}, expect: fail}
