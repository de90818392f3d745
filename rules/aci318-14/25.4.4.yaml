amends: 25.4.4
summary: A head shortens the development length, but only on a small, well-covered and well-spaced bar of ordinary grade in normalweight concrete.
confirmed: recalled
constants:
  k_head: {SI: 0.19 MPa^-0.5, US: 0.016 psi^-0.5}
  fy_most: {SI: 420 MPa, US: 60000 psi, symbol: "fy,max", meaning: Highest grade of a headed bar}
  fc_most: {SI: 40 MPa, US: 6000 psi}
parts:
  - for: hook
    let:
      ldt_calculated: k_head * fy * psi_e * db / sqrt(min(fc, fc_most))
  - for: termination
    require:
      all_of:
        size: bar.hook.small
        grade: fy <= grade_allowance * fy_most
        concrete: not lightweight
        head: bar.hook.head_area >= 4 * bar.hook.Ab
        cover: cover >= 2 * db
        spacing: bar.hook.spacing - db >= 4 * db
    says: >-
      Heads may anchor {the_bars} only up to No. 36 (No. 11) and {fy_most}, in normalweight concrete, with a bearing area of
      {4 * bar.hook.Ab}, {2 * db} of cover and a clear spacing of {4 * db}.
examples:
  - name: ordinary concrete
    for: hook
    given: &si {beam.fc: 25, head: true, fy: 420, psi_e: 1, db: 25}
    expect: {ldt: 399}
  - {name: strong concrete counts up to a cap, for: hook, given: {<<: *si, beam.fc: 80}, expect: {ldt: 315.44}}
  - {name: the least length, for: hook, given: {<<: *si, db: 8}, expect: {ldt: 150}}
  - {name: epoxy, for: hook, given: {<<: *si, psi_e: 1.2}, expect: {ldt: 478.8}}
  - {name: eight diameters, for: hook, given: {<<: *si, fy: 200}, expect: {ldt: 200}}
  - {name: a hook has no such length, for: hook, given: {<<: *si, head: false}, expect: {ldt: unknown}}
  - name: ordinary concrete
    for: hook
    units: US
    given: &us {beam.fc: 3600, head: true, fy: 60000, psi_e: 1, db: 1}
    expect: {ldt: 16}
  - name: strong concrete counts up to a cap
    for: hook
    units: US
    given: {<<: *us, beam.fc: 12000}
    expect: {ldt: 12.394}
  - {name: the least length, for: hook, units: US, given: {<<: *us, db: 0.25}, expect: {ldt: 6}}
  - name: at every limit
    for: termination
    given: &si2 {beam.lightweight: false, ends_in: head, beam.fy: 420, db: 25, bar.face_cover: 50, bar.hook.spacing: 125,
      bar.hook.small: true, bar.hook.Ab: 500, bar.hook.head_area: 2000, bar.hook.side_cover: 50}
    expect: pass
  - {name: the top of the grade, for: termination, given: {<<: *si2, beam.fy: 426.72}, expect: pass}
  - {name: too high a grade, for: termination, given: {<<: *si2, beam.fy: 427}, expect: fail}
  - {name: too large a bar, for: termination, given: {<<: *si2, bar.hook.small: false}, expect: fail}
  - {name: lightweight concrete, for: termination, given: {<<: *si2, beam.lightweight: true}, expect: fail}
  - {name: a small head, for: termination, given: {<<: *si2, bar.hook.head_area: 1998}, expect: fail}
  - {name: thin cover, for: termination, given: {<<: *si2, bar.face_cover: 49.9}, expect: fail}
  - {name: close bars, for: termination, given: {<<: *si2, bar.hook.spacing: 124.9}, expect: fail}
  - {name: no head, for: termination, given: {<<: *si2, ends_in: hook}, expect: not_applicable}
  - name: at every limit
    for: termination
    units: US
    given: &us2 {beam.lightweight: false, ends_in: head, beam.fy: 60000, db: 1, bar.face_cover: 2, bar.hook.spacing: 5,
      bar.hook.small: true, bar.hook.Ab: 0.79, bar.hook.head_area: 3.16, bar.hook.side_cover: 2}
    expect: pass
  - {name: 420 MPa is the same grade, for: termination, units: US, given: {<<: *us2, beam.fy: 60916}, expect: pass}
  - {name: too high a grade, for: termination, units: US, given: {<<: *us2, beam.fy: 61000}, expect: fail}
