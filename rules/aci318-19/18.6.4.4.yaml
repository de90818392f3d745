clause: 18.6.4.4
title: Hoop spacing in special frame beams
kind: requirement
summary: Hoops start close to the joint, and their spacing is limited by d, a cap and the smallest main bar in the hinge region.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-18.md (inch-pound only)
formerly: [21.5.3.2]
constants:
  first_most: {SI: 50 mm, US: 2 in, symbol: "s1,max", meaning: Maximum distance from the face to the first hoop}
  s_cap: {SI: 150 mm, US: 6 in}
  grade_low: {SI: 420 MPa, US: 60920 psi, symbol: fy, meaning: Grade 420 (60)}
parts:
  - for: hinge
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    let:
      s_for_bars:
        value: 6 * db_least if fy <= grade_low else 5 * db_least
        symbol: sb
        meaning: Spacing that keeps the smallest bar from buckling
      s_most: {value: "min(d / 4, s_cap, s_for_bars)", symbol: smax, meaning: Maximum hoop spacing}
    require: s_widest <= s_most
    says: From x = {x0} to {x1} the hoops are up to {s_widest} apart. They may be at most {s_most} apart.
  - for: hinge
    where: at_face
    applies:
      - {if: frame == 'special', else: the beam is not in a special moment frame}
    require: first_stirrup <= first_most
    says: The first hoop is {first_stirrup} from the face of {the_support}. It may be at most {first_most} from it.
examples:
  - name: at the cap
    given: &si {beam.frame: special, beam.fy: 420, at_face: false, d: 750, db_least: 40, s_widest: 150}
    expect: {status: pass, capacity: 150}
  - {name: six bar diameters, given: {<<: *si, db_least: 20}, expect: {status: fail, capacity: 120}}
  - {name: five for a higher grade, given: {<<: *si, beam.fy: 420.84, db_least: 20}, expect: {status: fail, capacity: 100}}
  - {name: a quarter of d, given: {<<: *si, d: 540}, expect: {status: fail, capacity: 135}}
  - {name: another kind of frame, given: {<<: *si, at_face: true, beam.frame: ordinary}, expect: not_applicable}
  - name: at the cap
    units: US
    given: &us {beam.frame: special, beam.fy: 60920, at_face: false, d: 30, db_least: 1.5, s_widest: 6}
    expect: {status: pass, capacity: 6}
  - {name: six bar diameters, units: US, given: {<<: *us, db_least: 0.75}, expect: {status: fail, capacity: 4.5}}
  - {name: five for a higher grade, units: US, given: {<<: *us, beam.fy: 61042, db_least: 0.75}, expect: {capacity: 3.75}}
  - {name: the first hoop at its limit, given: {<<: *si, at_face: true, first_stirrup: 50}, expect: pass}
  - {name: too far from the face, given: {<<: *si, at_face: true, first_stirrup: 50.1}, expect: fail}
  - {name: the first hoop at its limit, units: US, given: {<<: *us, at_face: true, first_stirrup: 2}, expect: pass}
  - {name: too far from the face, units: US, given: {<<: *us, at_face: true, first_stirrup: 2.004}, expect: fail}
