clause: 25.4.3.2
title: Modification factors for hooks
kind: definition
summary: >-
  Epoxy, close unconfined hooks and thin side cover lengthen a hook; ordinary concrete strengths shorten it. Ties confine it
  only within fifteen diameters of the bar (25.4.3.3).
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.5.3]
constants:
  db_small: {SI: 36 mm, US: 1.41 in}
  core_cover: {SI: 65 mm, US: 2.5 in}
  fc_slope: {SI: 105 MPa, US: 15000 psi}
parts:
  - for: hook
    let:
      in_core: {value: in_column_core and side_cover >= core_cover, meaning: The hook is well inside a column's core}
    defines:
      small: {value: db <= db_small, meaning: The bar is small enough for the better factors}
      close: {value: spacing < 6 * db, meaning: The hooks are closely spaced}
      psi_e: {value: 1.2 if epoxy else 1.0, symbol: ψe, meaning: Coating factor}
      psi_r:
        value: 1.6 if not small or (close and Ath_near < 0.4 * Ahs) else 1.0
        symbol: ψr
        meaning: Confining reinforcement factor
      psi_o:
        value: 1.25 if not small or (not in_core and side_cover < 6 * db) else 1.0
        symbol: ψo
        meaning: Location factor
      psi_c: {value: "min(fc / fc_slope + 0.6, 1.0)", symbol: ψc, meaning: Concrete strength factor}
  - for: hook
    where: close
    let:
      tied: {value: tie_count >= 2 and tie_spacing <= 8 * db, meaning: There are ties close enough to confine it}
    defines:
      Ath_near:
        value: tie_area * min(tie_count, ties_within(15 * db, tie_spacing)) if tied else 0
        symbol: Ath
        meaning: Area of the ties within reach of the hook
examples:
  - name: the largest small bar in a column core
    given: &si {beam.epoxy: false, beam.fc: 28, db: 36, spacing: 216, in_column_core: true, side_cover: 65,
      tie_count: 0, tie_spacing: inf, Ahs: 1}
    expect: {psi_e: 1, psi_r: 1, psi_o: 1, psi_c: 0.86667}
  - {name: just larger, given: {<<: *si, db: 36.072, spacing: 360}, expect: {psi_r: 1.6, psi_o: 1.25}}
  - {name: thin side cover, given: {<<: *si, side_cover: 64.87}, expect: {psi_o: 1.25}}
  - {name: epoxy in strong concrete, given: {<<: *si, beam.epoxy: true, beam.fc: 50}, expect: {psi_e: 1.2, psi_c: 1}}
  - {name: thick cover outside a core, given: {<<: *si, in_column_core: false, side_cover: 216}, expect: {psi_o: 1}}
  - {name: not thick enough, given: {<<: *si, in_column_core: false, side_cover: 215.8}, expect: {psi_o: 1.25}}
  - {name: close hooks, given: {<<: *si, spacing: 215.8}, expect: {psi_r: 1.6}}
  - name: close hooks within ties
    given: &si2 {db: 25, spacing: 75, tie_count: 2, tie_spacing: 200, Ahs: 1000, tie_area: 200}
    expect: {psi_r: 1}
  - {name: too little tie area, given: {<<: *si2, tie_area: 199.5}, expect: {psi_r: 1.6}}
  - {name: one tie, given: {<<: *si2, tie_count: 1}, expect: {psi_r: 1.6}}
  - {name: ties too far apart, given: {<<: *si2, tie_spacing: 200.4}, expect: {psi_r: 1.6}}
  - name: the largest small bar in a column core
    units: US
    given: &us {beam.epoxy: false, beam.fc: 4000, db: 1.41, spacing: 8.46, in_column_core: true, side_cover: 2.5,
      tie_count: 0, tie_spacing: inf, Ahs: 1}
    expect: {psi_e: 1, psi_r: 1, psi_o: 1, psi_c: 0.86667}
  - {name: just larger, units: US, given: {<<: *us, db: 1.4128, spacing: 14.1}, expect: {psi_r: 1.6, psi_o: 1.25}}
  - {name: thin side cover, units: US, given: {<<: *us, side_cover: 2.495}, expect: {psi_o: 1.25}}
  - name: only the ties within fifteen diameters
    given: {<<: *si2, tie_count: 8, tie_spacing: 75}
    expect: {Ath_near: 1000}
  - {name: a sixth comes within reach, given: {<<: *si2, tie_count: 8, tie_spacing: 74.9}, expect: {Ath_near: 1200}}
  - {name: ties are not counted for hooks far apart, given: {<<: *si2, spacing: 150}, expect: {psi_r: 1, Ath_near: unknown}}
