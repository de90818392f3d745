clause: 22.2.2
title: Equivalent rectangular stress block
kind: definition
summary: At its crushing strain the concrete acts as a uniform block, which is shallower in stronger concrete.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-22.md"
formerly: [10.2.3, 10.2.7, 10.2.7.3]
constants:
  fc_low: {SI: 28 MPa, US: 4000 psi}
  fc_step: {SI: 7 MPa, US: 1000 psi}
  fc_high: {SI: 55 MPa, US: 8000 psi}
parts:
  - for: beam
    defines:
      eps_cu: {value: 0.003, symbol: εcu, meaning: Crushing strain of the concrete}
      beta1:
        symbol: β1
        meaning: Depth of the stress block over that of the neutral axis
        cases:
          - if: fc <= fc_low
            then: 0.85
          - if: fc >= fc_high
            then: 0.65
          - else: 0.85 - 0.05 * (fc - fc_low) / fc_step
      materials: {value: "stress_block(0.85 * fc, beta1, eps_cu, fy_design, Es, fc)", meaning: The concrete and the steel}
  - for: span
    defines:
      sagging: {value: "outline(bw, b_effective, hf, centroid)", meaning: The section with its top in compression}
      hogging: {value: "outline(bw, bw, 0, h - centroid)", meaning: The section with its soffit in compression}
examples:
  - {name: ordinary concrete, for: beam, given: {fc: 21}, expect: {beta1: 0.85, eps_cu: 0.003}}
  - {name: stronger concrete, for: beam, given: {fc: 40}, expect: {beta1: 0.76429}}
  - {name: just short of the least factor, for: beam, given: {fc: 54.9}, expect: {beta1: 0.65786}}
  - {name: at the least factor, for: beam, given: {fc: 55}, expect: {beta1: 0.65}}
  - {name: just past it, for: beam, given: {fc: 55.1}, expect: {beta1: 0.65}}
  - {name: ordinary concrete, for: beam, units: US, given: {fc: 3000}, expect: {beta1: 0.85, eps_cu: 0.003}}
  - {name: stronger concrete, for: beam, units: US, given: {fc: 5500}, expect: {beta1: 0.775}}
  - {name: just short of the least factor, for: beam, units: US, given: {fc: 7984}, expect: {beta1: 0.6508}}
  - {name: at the least factor, for: beam, units: US, given: {fc: 8000}, expect: {beta1: 0.65}}
  - {name: just past it, for: beam, units: US, given: {fc: 8016}, expect: {beta1: 0.65}}
  - name: the block balances the bottom bars
    for: section
    given: &si {beam.fc: 28, beam.fy: 420, beam.frame: none, span.bw: 300, span.h: 600, span.hf: 0,
      span.b_effective: 300, span.centroid: 300, tension_bars: [[540, 1500]], Nt: 0, face: bottom}
    expect: {c_singly: 103.81}
  - {name: the block balances the top bars, for: section, given: {<<: *si, face: top}, expect: {c_singly: 103.81}}
