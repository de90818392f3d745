clause: 25.4.2.5
title: Modification factors for development length
kind: definition
summary: Top bars, epoxy and higher grades lengthen it; small bars shorten it.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.2.4]
constants:
  top_bar: {SI: 300 mm, US: 12 in}
  db_small: {SI: 19.1 mm, US: 0.752 in}
  # 420 and 550 MPa keep their grade when typed into an inch-pound file, and 80,000 psi in an SI one.
  grade_low: {SI: 420 MPa, US: 60920 psi}
  grade_middle: {SI: 552 MPa, US: 80000 psi}
for: anchorage
defines:
  clear_cover: {value: "min(face_cover, side_cover)", symbol: cc, meaning: Least clear cover}
  clear_gap: {value: spacing - de, symbol: "s,clear", meaning: Clear spacing}
  small: {value: db <= db_small, meaning: The bar is in the smaller class of size}
  psi_t: {value: 1.3 if concrete_below > top_bar else 1.0, symbol: ψt, meaning: Casting position factor}
  psi_e:
    symbol: ψe
    meaning: Coating factor
    cases:
      - if: not epoxy
        then: 1.0
      - if: clear_cover < 3 * de or clear_gap < 6 * de
        then: 1.5
      - else: 1.2
  psi_te: {value: "min(psi_t * psi_e, 1.7)", symbol: ψtψe, meaning: Casting position and coating together}
  psi_s: {value: 0.8 if small else 1.0, symbol: ψs, meaning: Size factor}
  psi_g:
    symbol: ψg
    meaning: Grade factor
    cases:
      - if: fy <= grade_low
        then: 1.0
      - if: fy <= grade_middle
        then: 1.15
      - else: 1.3
examples:
  - name: at every lower limit
    given: &si {beam.epoxy: false, face_cover: 50, side_cover: 50, spacing: 150, concrete_below: 300, db: 19.1, de: 19.1, fy: 420}
    expect: {psi_t: 1, psi_e: 1, psi_s: 0.8, psi_g: 1}
  - name: just past each
    given: {<<: *si, concrete_below: 300.6, db: 19.138, de: 19.138, fy: 420.84}
    expect: {psi_t: 1.3, psi_te: 1.3, psi_s: 1, psi_g: 1.15}
  - {name: the middle grade, given: {fy: 552}, expect: {psi_g: 1.15}}
  - {name: the highest grade, given: {fy: 553.1}, expect: {psi_g: 1.3}}
  - name: at every lower limit
    units: US
    given: &us {beam.epoxy: false, face_cover: 2, side_cover: 2, spacing: 6, concrete_below: 12, db: 0.752, de: 0.752, fy: 60920}
    expect: {psi_t: 1, psi_e: 1, psi_s: 0.8, psi_g: 1}
  - name: just past each
    units: US
    given: {<<: *us, concrete_below: 12.024, db: 0.7535, de: 0.7535, fy: 61042}
    expect: {psi_t: 1.3, psi_te: 1.3, psi_s: 1, psi_g: 1.15}
  - {name: the middle grade, units: US, given: {fy: 80000}, expect: {psi_g: 1.15}}
  - {name: the highest grade, units: US, given: {fy: 80160}, expect: {psi_g: 1.3}}
  - name: epoxy with room round it
    given: &si2 {beam.epoxy: true, db: 20, de: 20, face_cover: 60, side_cover: 60, spacing: 140, concrete_below: 500}
    expect: {clear_gap: 120, psi_e: 1.2, psi_te: 1.56}
  - {name: epoxy under thin cover, given: {<<: *si2, face_cover: 59.9}, expect: {psi_e: 1.5, psi_te: 1.7}}
  - {name: epoxy near the side, given: {<<: *si2, side_cover: 59.9}, expect: {psi_e: 1.5}}
  - {name: epoxy closely spaced, given: {<<: *si2, spacing: 139.9}, expect: {psi_e: 1.5}}
