clause: 25.4.4
title: Development of headed bars
kind: requirement
summary: >-
  A head shortens the development length, but only on a small, well-covered and well-spaced bar in normalweight concrete.
  Ties count only in a joint, within eight diameters of the bar.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: ["12.6", 12.6.1, 12.6.2]
constants:
  k_head: {SI: 31 MPa^0.5 mm^0.5, US: 75 psi^0.5 in^0.5}
  least_ldt: {SI: 150 mm, US: 6 in}
parts:
  - for: hook
    where: head
    let:
      tied: {value: tie_count >= 2 and tie_spacing <= 8 * db, meaning: There are ties close enough to confine it}
      Att:
        value: tie_area * min(tie_count, ties_within(8 * db, tie_spacing)) if in_joint and tied else 0
        meaning: Area of the ties within reach of the head
      psi_p:
        value: 1.6 if not small or (spacing < 6 * db and Att < 0.3 * Ahs) else 1.0
        symbol: ψp
        meaning: Parallel tie factor
      ldt_calculated:
        value: fy_head * psi_e * psi_p * psi_o * psi_c * db ** 1.5 / (k_head * root_fc_bond)
        symbol: ℓdt
        meaning: Calculated length of the headed bar
    defines:
      ldt: {value: "max(ldt_calculated, 8 * db, least_ldt)", symbol: ℓdt, meaning: Development length of a headed bar}
  - for: termination
    where: ends_in == 'head'
    let:
      cover: {value: "min(bar.face_cover, bar.hook.side_cover)", symbol: cc, meaning: Clear cover to the bar}
    require:
      all_of:
        size: bar.hook.small
        concrete: not lightweight
        head: bar.hook.head_area >= 4 * bar.hook.Ab
        cover: cover >= 2 * db
        spacing: bar.hook.spacing >= 3 * db
    says: >-
      Heads may anchor {the_bars} only up to No. 36 (No. 11), in normalweight concrete, with a bearing area of {4 * bar.hook.Ab},
      {2 * db} of cover and a spacing of {3 * db}.
examples:
  - name: well spaced
    for: hook
    given: &si {beam.root_fc_bond: 5, head: true, fy_head: 420, db: 25, small: true, spacing: 150,
      tie_count: 0, in_joint: true, Ahs: 1, psi_e: 1, psi_o: 1, psi_c: 1}
    expect: {psi_p: 1, ldt: 338.71}
  - {name: the least length, for: hook, given: {<<: *si, db: 10}, expect: {ldt: 150}}
  - name: close with every factor
    for: hook
    given: {<<: *si, spacing: 149.8, psi_e: 1.2, psi_o: 1.25, psi_c: 0.8}
    expect: {psi_p: 1.6, ldt: 650.32}
  - name: close within ties
    for: hook
    given: &tied {<<: *si, spacing: 100, Ahs: 1000, tie_area: 150, tie_count: 4, tie_spacing: 100}
    expect: {psi_p: 1}
  - name: too little tie area
    for: hook
    given: {<<: *tied, tie_area: 149.8}
    expect: {psi_p: 1.6}
  - {name: a large bar, for: hook, given: {<<: *si, small: false}, expect: {psi_p: 1.6}}
  - {name: eight diameters, for: hook, given: {<<: *si, beam.root_fc_bond: 8.3, fy_head: 280}, expect: {ldt: 200}}
  - {name: a hook has no such length, for: hook, given: {<<: *si, head: false}, expect: {ldt: unknown}}
  - name: well spaced
    for: hook
    units: US
    given: &us {beam.root_fc_bond: 60, head: true, fy_head: 60000, db: 1.128, small: true, spacing: 6.768,
      tie_count: 0, in_joint: true, Ahs: 1, psi_e: 1, psi_o: 1, psi_c: 1}
    expect: {psi_p: 1, ldt: 15.974}
  - {name: the least length, for: hook, units: US, given: {<<: *us, db: 0.375}, expect: {ldt: 6}}
  - name: at every limit
    for: termination
    given: &si2 {beam.lightweight: false, ends_in: head, db: 25, bar.face_cover: 50, bar.hook.spacing: 75, bar.hook.small: true,
      bar.hook.Ab: 500, bar.hook.head_area: 2000, bar.hook.side_cover: 50}
    expect: pass
  - {name: too large a bar, for: termination, given: {<<: *si2, bar.hook.small: false}, expect: fail}
  - {name: lightweight concrete, for: termination, given: {<<: *si2, beam.lightweight: true}, expect: fail}
  - {name: a small head, for: termination, given: {<<: *si2, bar.hook.head_area: 1998}, expect: fail}
  - {name: thin cover, for: termination, given: {<<: *si2, bar.face_cover: 49.9}, expect: fail}
  - {name: thin side cover, for: termination, given: {<<: *si2, bar.hook.side_cover: 49.9}, expect: fail}
  - {name: close bars, for: termination, given: {<<: *si2, bar.hook.spacing: 74.9}, expect: fail}
  - {name: no head, for: termination, given: {<<: *si2, ends_in: hook}, expect: not_applicable}
  - {name: a third tie comes within reach, for: hook, given: {<<: *tied, tie_spacing: 99.9}, expect: {Att: 450}}
  - {name: ties count only in a joint, for: hook, given: {<<: *tied, in_joint: false}, expect: {Att: 0, psi_p: 1.6}}
  - {name: two ties at eight diameters, for: hook, given: {<<: *tied, tie_count: 2, tie_spacing: 200}, expect: {Att: 150}}
  - {name: just farther apart, for: hook, given: {<<: *tied, tie_spacing: 200.4}, expect: {Att: 0}}
