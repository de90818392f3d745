clause: headed-side-bars
title: Heads on the side bars of a beam in torsion
kind: requirement
summary: >-
  Side bars that resist torsion may be anchored by heads only on the terms of 25.4.4. Heads do not serve in lightweight concrete.
  A beam file does not give the size of a side bar's head, so the other terms are stated as an assumption.
parts:
  - for: beam
    where: has_headed_side_bars and torsion_counts
    require: not lightweight
    unmet: undecided
    says: The side bars end in heads, which anchor a bar only in normalweight concrete.
    review: Hook the side bars, or leave out their heads so that they are checked as straight bars.
  - for: beam
    where: has_headed_side_bars and torsion_counts
    assumes: the heads of side bars have the bearing area, bar size, cover and spacing that 25.4.4 asks for
examples:
  - name: normalweight concrete
    given: &si {has_headed_side_bars: true, torsion_counts: true, lightweight: false}
    expect: {status: pass, assumes: true}
  - {name: lightweight concrete, given: &light {<<: *si, lightweight: true}, expect: undecided}
  - {name: skin bars, given: {<<: *light, torsion_counts: false}, expect: {status: not_applicable, assumes: false}}
  - {name: no heads, given: {<<: *light, has_headed_side_bars: false}, expect: {status: not_applicable, assumes: false}}
