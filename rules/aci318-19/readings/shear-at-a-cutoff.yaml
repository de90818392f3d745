clause: shear-at-a-cutoff
title: The shear where a bar stops in a tension zone
kind: definition
summary: >-
  9.7.3.5 compares the shear from analysis with the whole of φVn. A beam says so where a capacity shear, or the stirrups that torsion
  takes, would leave less to spare than route (a) asks for.
constants:
  shear_share_a: {as_in: 9.7.3.5}
parts:
  - for: bar_end
    where: has_capacity_shear or torsion_counts
    defines:
      stops_in_tension:
        value: in_tension_zone and not (bent or (lapped and cutoff.replaced))
        meaning: 9.7.3.5 applies to this end
  - for: bar_end
    let:
      tight: {value: any(s.V_design > shear_share_a * s.phi_Vn_design for s in at_end), meaning: The design shear leaves little to spare}
    where: has_capacity_shear and stops_in_tension and span.yields and tight
    assumes: bars that stop in a tension zone are judged by 9.7.3.5 on the shear from analysis, and not on the capacity shear
  - for: bar_end
    let:
      tight: {value: any(s.twisted and s.Vu > shear_share_a * s.phi_Vn_left for s in at_end), meaning: Torsion leaves little to spare}
    where: torsion_counts and stops_in_tension and tight
    assumes: routes (a) and (b) of 9.7.3.5 count the whole of φVn, although torsion takes some of the stirrups where bars stop
examples:
  - name: a capacity shear above two thirds of the strength
    given: &end {beam.has_capacity_shear: true, beam.torsion_counts: false, span.yields: true, in_tension_zone: true, bent: false,
      lapped: false, at_end: [{V_design: 201, phi_Vn_design: 300}]}
    expect: {assumes: true}
  - {name: at two thirds, given: {<<: *end, at_end: [{V_design: 200, phi_Vn_design: 300}]}, expect: {assumes: false}}
  - {name: on an overhang, given: {<<: *end, span.yields: false}, expect: {assumes: false}}
  - {name: in compression, given: {<<: *end, in_tension_zone: false}, expect: {assumes: false}}
  - {name: bent up, given: {<<: *end, bent: true}, expect: {assumes: false}}
  - {name: in a lap, given: {<<: *end, lapped: true, cutoff.replaced: true}, expect: {assumes: false}}
  - {name: to much less steel, given: {<<: *end, lapped: true, cutoff.replaced: false}, expect: {assumes: true}}
  - {name: in a plain beam, given: &plain {<<: *end, beam.has_capacity_shear: false}, expect: {assumes: false, stops_in_tension: unknown}}
  - name: torsion takes the stirrups
    given: &twist {<<: *plain, beam.torsion_counts: true, at_end: [{twisted: true, Vu: 121, phi_Vn_left: 180}]}
    expect: {assumes: true}
  - {name: but leaves enough, given: {<<: *twist, at_end: [{twisted: true, Vu: 120, phi_Vn_left: 180}]}, expect: {assumes: false}}
  - {name: below the threshold, given: {<<: *twist, at_end: [{twisted: false}]}, expect: {assumes: false}}
  - {name: in torsion and compression, given: {<<: *twist, in_tension_zone: false}, expect: {assumes: false}}
