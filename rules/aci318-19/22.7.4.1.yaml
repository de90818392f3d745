clause: 22.7.4.1
title: Threshold torsion
kind: definition
summary: Torque below a threshold may be ignored. Axial compression raises the threshold and tension lowers it.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md (inch-pound only)
formerly: [11.5.1]
constants:
  k_threshold: {SI: 0.083 MPa^0.5, US: 1 psi^0.5}
  k_axial: {SI: 0.33 MPa^0.5, US: 4 psi^0.5}
parts:
  - for: span
    where: has_torsion
    defines:
      Tth_plain:
        value: k_threshold * lam * root_fc_capped * Acp ** 2 / pcp
        symbol: Tth
        meaning: Threshold torque without axial force
      Ncr_torsion: {value: k_axial * Acp * lam * root_fc_capped, symbol: Ncr, meaning: Axial tension that would crack the section}
  - for: segment
    where: has_torsion
    let:
      # A flange that 9.2.4.4 leaves out still takes its share of a compression.
      Ncr: {value: span.Ncr_torsion * span.Ag / span.Acp if Nu > 0 else span.Ncr_torsion, meaning: Axial force that scales the threshold}
    defines:
      axial_gain:
        value: sqrt(max(1 + Nu / Ncr, 0)) if Nu != 0 else 1
        symbol: kN
        meaning: Effect of axial force on cracking in torsion
      Tth: {value: span.Tth_plain * axial_gain, meaning: Threshold torque}
  - for: segment
    defines:
      twisted: {value: has_torsion and Tu_analysis >= phi_shear * Tth, meaning: The torque reaches the threshold here}
examples:
  - name: at the threshold
    for: segment
    given: &si {beam.has_torsion: true, beam.root_fc_capped: 5, beam.lam: 1, span.Ag: 227500, span.Acp: 227500,
      span.pcp: 2000, Nu: 0, Tu_analysis: 8.05456640625}
    expect: {Tth: 10.739, twisted: true}
  - {name: axial tension, for: segment, given: {<<: *si, Nu: -200}, expect: {Tth: 7.3406}}
  - {name: just under it, for: segment, given: {<<: *si, Tu_analysis: 8.0385}, expect: {twisted: false}}
  - {name: compression in lightweight concrete, for: segment, given: {<<: *si, beam.lam: 0.75, Nu: 200}, expect: {Tth: 10.534}}
  - {name: cracked by tension, for: segment, given: {<<: *si, Nu: -1000}, expect: {Tth: 0}}
  - name: no torque
    for: segment
    given: {<<: *si, beam.has_torsion: false}
    expect: {twisted: false, Tth: unknown, span.Tth_plain: unknown}
  - name: at the threshold
    for: segment
    units: US
    given: &us {beam.has_torsion: true, beam.root_fc_capped: 60, beam.lam: 1, span.Ag: 416, span.Acp: 416, span.pcp: 84,
      Nu: 0, Tu_analysis: 7.72571428571}
    expect: {Tth: 10.301, twisted: true}
  - {name: axial tension, for: segment, units: US, given: {<<: *us, Nu: -50}, expect: {Tth: 7.278}}
