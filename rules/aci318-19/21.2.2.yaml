clause: 21.2.2
title: Strength reduction factor for flexure
kind: definition
summary: The factor rises in a straight line with the net tensile strain, from yield to the tension-controlled limit.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-footing-aci318m19/kb/chapter-21.md"
formerly: [9.3.2.1, 9.3.2.2]
constants:
  past_yield: 0.003
  phi_compression: {value: 0.65, meaning: Strength reduction factor of a compression-controlled section}
parts:
  - for: beam
    defines:
      phi_tension: {value: 0.90, symbol: φ, meaning: Strength reduction factor of a tension-controlled section}
      eps_tc: {value: eps_ty + past_yield, symbol: εtc, meaning: Strain from which a section is tension-controlled}
      phi_slope:
        value: (phi_tension - phi_compression) / (eps_tc - eps_ty)
        symbol: kφ
        meaning: Rise of φ with strain in the transition zone
  - for: [section, remainder]
    defines:
      phi_singly:
        symbol: φ
        meaning: Strength reduction factor with the tension bars alone
        cases:
          - if: eps_singly >= eps_tc
            then: phi_tension
          - else: phi_compression + phi_slope * max(eps_singly - eps_ty, 0)
      phi:
        symbol: φ
        meaning: Strength reduction factor for flexure
        cases:
          - if: not uses_compression
            then: phi_singly
          - if: eps_t >= eps_tc
            then: phi_tension
          - else: phi_compression + phi_slope * max(eps_t - eps_ty, 0)
examples:
  - name: the tension-controlled limit
    for: beam
    given: {eps_ty: 0.00275}
    expect: {phi_tension: 0.9, eps_tc: 0.00575}
  - name: compression-controlled
    for: section
    given: &si {beam.eps_ty: 0.002, uses_compression: false, eps_singly: 0.0015}
    expect: {phi: 0.65}
  - {name: in transition, for: section, given: {<<: *si, eps_singly: 0.0035}, expect: {phi: 0.775}}
  - {name: tension-controlled, for: section, given: {<<: *si, eps_singly: 0.008}, expect: {phi: 0.9}}
  - name: compression bars that are not enough
    for: section
    given: {beam.eps_ty: 0.002, uses_compression: true, eps_singly: 0.001, eps_t: 0.0015}
    expect: {phi: 0.65}
  - name: compression bars that are
    for: section
    given: {beam.eps_ty: 0.002, uses_compression: true, eps_singly: 0.001, eps_t: 0.008}
    expect: {phi: 0.9}
  - name: compression bars raise the strain
    for: section
    given: {beam.eps_ty: 0.002, uses_compression: true, eps_singly: 0.0035, eps_t: 0.004}
    expect: {phi: 0.81667}
  - name: compression-controlled
    for: remainder
    given: &si2 {beam.eps_ty: 0.002, uses_compression: false, eps_singly: 0.0015}
    expect: {phi: 0.65}
  - {name: in transition, for: remainder, given: {<<: *si2, eps_singly: 0.0035}, expect: {phi: 0.775}}
  - name: compression bars raise the strain
    for: remainder
    given: {beam.eps_ty: 0.002, uses_compression: true, eps_singly: 0.0035, eps_t: 0.004}
    expect: {phi: 0.81667}
  - name: compression-controlled
    for: section
    units: US
    given: {beam.eps_ty: 0.002, uses_compression: false, eps_singly: 0.0015}
    expect: {phi: 0.65}
