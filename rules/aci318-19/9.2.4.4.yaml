clause: 9.2.4.4
title: Overhanging flanges in torsion
kind: definition
summary: >-
  A flange counts toward the outline in torsion only so far from the web, and only if that helps. Half
  of the slab belongs to the next web.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound only)
formerly: [11.5.1.1, 13.2.4]
for: span
where: has_torsion
let:
  flange_sides: {value: 1 if flange == 'L' or taken_as_edge else 2, symbol: n, meaning: Sides of the web that have a flange}
  A_flanged: {value: bw * h + overhangs_torsion * hf, symbol: Acp, meaning: Area with the flanges}
defines:
  overhangs_torsion:
    value: min(bf - bw, flange_sides * min(h - hf, 4 * hf, web_gap / 2))
    symbol: bo
    meaning: Width of flange counted, both sides together
  # Acp² / pcp with the flanges, against the same without them.
  flanges_help:
    value: A_flanged ** 2 / (bw + h + overhangs_torsion) > (bw * h) ** 2 / (bw + h)
    meaning: The flanges raise the cracking torque
  Acp: {value: A_flanged if flanges_help else bw * h, meaning: Area within the outline}
  pcp: {value: 2 * (bw + h + overhangs_torsion) if flanges_help else 2 * (bw + h), meaning: Perimeter of the outline}
examples:
  - name: one overhang as wide as the web projects
    given: &si {beam.has_torsion: true, flange: L, bw: 300, h: 600, bf: 2000, hf: 200, web_gap: 3000, taken_as_edge: false}
    expect: {Acp: 260000, pcp: 2600}
  - {name: two of four thicknesses, given: {<<: *si, flange: T, h: 1200}, expect: {Acp: 680000, pcp: 6200}}
  - {name: halfway to the next web, given: {<<: *si, web_gap: 600}, expect: {Acp: 240000, pcp: 2400}}
  - {name: as drawn, given: {<<: *si, bf: 500}, expect: {Acp: 220000, pcp: 2200}}
  - {name: a thin flange is left out, given: {<<: *si, hf: 60}, expect: {flanges_help: false, Acp: 180000, pcp: 1800}}
  - {name: no flange, given: {<<: *si, flange: none, bf: 300, hf: 0}, expect: {flanges_help: false, Acp: 180000}}
  - name: a flange that just fails to help
    given: {<<: *si, bf: 696, hf: 90.9090909091}
    expect: {flanges_help: false}
  - {name: no torque, given: {<<: *si, beam.has_torsion: false, hf: 150}, expect: {Acp: unknown}}
  - {name: a perimeter beam that does not say, given: {<<: *si, flange: T, taken_as_edge: true}, expect: {Acp: 260000}}
