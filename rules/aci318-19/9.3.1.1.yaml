clause: 9.3.1.1
title: Minimum beam depth
kind: requirement
summary: >-
  A beam this deep for its span needs no deflection calculation, unless it carries fragile partitions. Stronger steel and
  lightweight concrete call for more depth.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md (inch-pound)
formerly: [9.5.2.1]
constants:
  fy_scale: {SI: 700 MPa, US: 100000 psi}
  k_light: {SI: 0.0003 kg/m3^-1, US: 0.005 pcf^-1}
  wc_lightest: {SI: 1440 kg/m3, US: 90 pcf}
  wc_heaviest: {SI: 1840 kg/m3, US: 115 pcf}
parts:
  - for: span
    defines:
      span_over_depth:
        meaning: Greatest ratio of span to depth
        cases:
          - if: cantilever
            then: 8
          - if: continuous_ends >= 2
            then: 21
          - if: continuous_ends >= 1
            then: 18.5
          - else: 16
      light_factor:
        meaning: Multiplier for lightweight concrete
        cases:
          - if: not lightweight or (wc_given and wc > wc_heaviest)
            then: 1.0
          - else: max(1.65 - k_light * (wc if wc_given else wc_lightest), 1.09)
      h_min: {value: span_length / span_over_depth * (0.4 + fy / fy_scale) * light_factor, meaning: Minimum depth}
      depth_suffices: {value: h >= h_min and not fragile_partitions, meaning: The depth alone controls deflection}
  - for: span
    applies:
      - if: forces_given or has_factored_loads or depth_suffices
        else: the deflection is calculated instead (24.2.2)
    require:
      all_of:
        depth: h >= h_min
        partitions: not fragile_partitions
    says: >-
      The span is {h} deep, and carries {'fragile' if fragile_partitions else 'no fragile'} partitions. To need no deflection
      calculation, it must be {h_min} deep and carry none.
    unmet: undecided
    review: Its deflection must be calculated (9.3.2), which needs unfactored loads such as D and L.
examples:
  - name: a simple span
    given: &si {beam.fy: 420, beam.lightweight: false, beam.wc_given: false, beam.fragile_partitions: false,
      beam.has_factored_loads: true, beam.forces_given: false,
      cantilever: false, continuous_ends: 0, span_length: 8000, h: 500}
    expect: {status: pass, h_min: 500}
  - {name: stronger bars, given: {<<: *si, beam.fy: 550}, expect: {status: undecided, h_min: 592.86}}
  - {name: lightweight of unknown density, given: {<<: *si, beam.lightweight: true}, expect: {light_factor: 1.218}}
  - name: the heaviest lightweight
    given: {<<: *si, beam.lightweight: true, beam.wc_given: true, beam.wc: 1840}
    expect: {light_factor: 1.098}
  - name: just heavier
    given: {<<: *si, beam.lightweight: true, beam.wc_given: true, beam.wc: 1843.7}
    expect: {light_factor: 1}
  - {name: just too shallow, given: {<<: *si, h: 499}, expect: undecided}
  - {name: one end continuous, given: {<<: *si, continuous_ends: 1}, expect: {h_min: 432.43}}
  - {name: both ends, given: {<<: *si, continuous_ends: 2}, expect: {h_min: 380.95}}
  - {name: a cantilever, given: {<<: *si, cantilever: true}, expect: {h_min: 1000}}
  - name: fragile partitions under service loads
    given: {<<: *si, beam.fragile_partitions: true, beam.has_factored_loads: false}
    expect: {status: not_applicable, depth_suffices: false}
  - {name: fragile partitions, given: {<<: *si, beam.fragile_partitions: true}, expect: undecided}
  - name: given forces
    given: {<<: *si, beam.has_factored_loads: false, beam.forces_given: true, h: 499}
    expect: undecided
  - {name: deep enough under service loads, given: {<<: *si, beam.has_factored_loads: false}, expect: pass}
  - {name: too shallow under them, given: {<<: *si, beam.has_factored_loads: false, h: 499}, expect: not_applicable}
  - name: a simple span
    units: US
    given: &us {beam.fy: 60000, beam.lightweight: false, beam.wc_given: false, beam.fragile_partitions: false,
      beam.has_factored_loads: true, beam.forces_given: false,
      cantilever: false, continuous_ends: 0, span_length: 320, h: 20}
    expect: {status: pass, h_min: 20}
  - {name: stronger bars, units: US, given: {<<: *us, beam.fy: 80000}, expect: {status: undecided, h_min: 24}}
  - name: lightweight of unknown density
    units: US
    given: {<<: *us, beam.lightweight: true}
    expect: {light_factor: 1.2}
  - name: the heaviest lightweight
    units: US
    given: {<<: *us, beam.lightweight: true, beam.wc_given: true, beam.wc: 115}
    expect: {light_factor: 1.09}
  - name: just heavier
    units: US
    given: {<<: *us, beam.lightweight: true, beam.wc_given: true, beam.wc: 115.23}
    expect: {light_factor: 1}
