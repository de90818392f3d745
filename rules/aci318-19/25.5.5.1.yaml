clause: 25.5.5.1
title: Lap splice length in compression
kind: requirement
summary: >-
  Bars that are counted in compression need a lap that grows with their grade, and more in weak concrete. Between two sizes it
  is the smaller bar's lap, but must develop the larger (25.5.5.4). The two largest sizes may be lapped only to a smaller bar
  (25.5.5.2).
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (inch-pound only)
formerly: ["12.16", 12.16.1]
constants:
  grade_low: {SI: 420 MPa, US: 60000 psi}
  grade_middle: {SI: 552 MPa, US: 80000 psi}
  k_low: {SI: 0.071 MPa^-1, US: 0.0005 psi^-1}
  k_high: {SI: 0.13 MPa^-1, US: 0.0009 psi^-1}
  least_lap: {SI: 300 mm, US: 12 in}
  db_largest: {SI: 36 mm, US: 1.41 in, symbol: "db,max", meaning: Largest bar that may be lapped to its like}
  fc_weak: {SI: 21 MPa, US: 3000 psi}
parts:
  - for: lap
    let:
      diameters: {value: k_low * fy if fy <= grade_low else k_high * fy - 24, symbol: k, meaning: The lap in bar diameters}
      l_basic:
        value: max(diameters * db_smaller, least_lap, l_lap if fy > grade_middle else 0)
        symbol: ℓsc
        meaning: Lap length in ordinary concrete
      bundled: {value: max(bar.bundle_factor for bar in bars), symbol: kb, meaning: Increase for bundled bars}
      weak: {value: fc < fc_weak * (1 - fc_allowance), meaning: The concrete is of a grade below 21 MPa (3000 psi)}
      l_smaller: {value: l_basic * (4/3 if weak else 1), symbol: ℓsc, meaning: Lap length of the smaller bar}
    defines:
      l_compression:
        value: bundled * (max(l_smaller, ldc_larger) if db_larger > db_smaller else l_smaller)
        symbol: ℓsc
        meaning: Lap length required in compression
  - for: lap
    applies:
      - {if: declared or is_splice, else: each bar ends soundly without the other}
      - {if: in_compression, else: no section along the lap relies on these bars in compression}
    require: length >= l_compression
    follows: ["9.5.1.1(a)", 9.3.3.1]
    says: "{the_bars} overlap by {length}. As a compression lap splice they need {l_compression}."
  # Such a lap fails whatever its length.
  - for: lap
    where: db_smaller > db_largest and (declared or is_splice) and in_compression
    require: False
    says: "{the_bars} are both thicker than {db_largest}, so they may not be lapped in compression. Use a coupler or a weld."
examples:
  - name: just long enough
    given: &si {beam.fy: 420, beam.fc: 21, beam.sections: [{uses_compression: true, face: bottom, x0: 0, x1: 900}],
      face: top, declared: false, is_splice: true, bars: [{bundle: 1}], x0: 10, x1: 800, db_larger: 25, db_smaller: 25, length: 745.5}
    expect: {status: pass, demand: 745.5}
  - {name: a slightly higher grade, given: {<<: *si, beam.fy: 420.84}, expect: {l_compression: 767.73}}
  - {name: a slightly lower grade, given: {<<: *si, beam.fy: 419.16}, expect: {l_compression: 744.01}}
  - {name: a high grade, given: {<<: *si, beam.fy: 550}, expect: {status: fail, demand: 1187.5}}
  - {name: weak concrete, given: {<<: *si, beam.fc: 20.958, beam.fc_allowance: 0}, expect: {l_compression: 994}}
  - {name: exactly at the limit, given: {<<: *si, beam.fc_allowance: 0}, expect: {l_compression: 745.5}}
  - {name: 210 kgf/cm² is the same grade, given: {<<: *si, beam.fc: 20.594, beam.fc_allowance: 0.02}, expect: {l_compression: 745.5}}
  - {name: 20 MPa is not, given: {<<: *si, beam.fc: 20, beam.fc_allowance: 0.02}, expect: {l_compression: 994}}
  - {name: the least lap, given: {<<: *si, db_larger: 10, db_smaller: 10}, expect: {l_compression: 300}}
  - {name: the top of the middle grade, given: {<<: *si, beam.fy: 552, l_lap: 2000}, expect: {l_compression: 1194}}
  - {name: a higher grade needs a tension lap, given: {<<: *si, beam.fy: 553, l_lap: 2000}, expect: {l_compression: 2000}}
  - {name: just before the section, given: {<<: *si, x0: -800, x1: 0}, expect: not_applicable}
  - {name: just past it, given: {<<: *si, x0: 900, x1: 1700}, expect: not_applicable}
  - {name: a chance overlap, given: {<<: *si, is_splice: false}, expect: not_applicable}
  - name: bars that no section counts
    given: {<<: *si, beam.sections: [{uses_compression: false, face: bottom}, {uses_compression: true, face: top}]}
    expect: not_applicable
  - name: just long enough
    units: US
    given: &us {beam.fy: 60000, beam.fc: 3000, beam.sections: [{uses_compression: true, face: bottom, x0: 0, x1: 900}],
      face: top, declared: false, is_splice: true, bars: [{bundle: 1}], x0: 10, x1: 800, db_larger: 1, db_smaller: 1, length: 30}
    expect: {status: pass, demand: 30}
  - {name: a slightly higher grade, units: US, given: {<<: *us, beam.fy: 60120}, expect: {l_compression: 30.108}}
  - {name: a slightly lower grade, units: US, given: {<<: *us, beam.fy: 59880}, expect: {l_compression: 29.94}}
  - {name: a high grade, units: US, given: {<<: *us, beam.fy: 80000}, expect: {status: fail, demand: 48}}
  - {name: weak concrete, units: US, given: {<<: *us, beam.fc: 2994, beam.fc_allowance: 0}, expect: {l_compression: 40}}
  - {name: exactly at the limit, units: US, given: {<<: *us, beam.fc_allowance: 0}, expect: {l_compression: 30}}
  - {name: the least lap, units: US, given: {<<: *us, db_larger: 0.375, db_smaller: 0.375}, expect: {l_compression: 12}}
  - {name: a higher grade, units: US, given: {<<: *us, beam.fy: 80100, l_lap: 80}, expect: {l_compression: 80}}
  - {name: a declared lap in a bundle of three, given: {<<: *si, declared: true, is_splice: false, bars: [{bundle: 3}]}, expect: {demand: 894.6}}
  - name: two sizes take the lap of the smaller
    given: {<<: *si, db_smaller: 20, ldc_larger: 550, length: 596.4}
    expect: {status: pass, demand: 596.4}
  - name: but must develop the larger
    given: {<<: *si, db_smaller: 16, ldc_larger: 550, length: 549}
    expect: {status: fail, demand: 550}
  - {name: one size has no larger bar to develop, given: {<<: *si, ldc_larger: 800}, expect: {l_compression: 745.5}}
  - {name: the largest that may be lapped, given: {<<: *si, db_larger: 43, db_smaller: 36, ldc_larger: 946, length: 1500}, expect: pass}
  - {name: too large, given: {<<: *si, db_larger: 43, db_smaller: 36.1, ldc_larger: 946, length: 1500}, expect: fail}
  - {name: large bars that only overlap, given: {<<: *si, db_larger: 43, db_smaller: 43, is_splice: false}, expect: not_applicable}
  - name: the largest that may be lapped
    units: US
    given: {<<: *us, db_larger: 1.41, db_smaller: 1.41, length: 60}
    expect: pass
  - {name: too large, units: US, given: {<<: *us, db_larger: 1.42, db_smaller: 1.42, length: 60}, expect: fail}
  - name: large bars in a declared lap that no section counts
    given: {<<: *si, db_larger: 43, db_smaller: 43, declared: true, x0: 900, x1: 1700}
    expect: not_applicable
