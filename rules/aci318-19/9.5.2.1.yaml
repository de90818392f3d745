clause: 9.5.2.1
title: Axial force in a beam
kind: requirement
summary: >-
  Light compression may be left out of the flexural strength. A heavier one makes the member a column, and a tension that
  alone cracks the section makes it a tie.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md (the limit on compression; that on tension is our own)"
constants:
  k_compression: 0.10
parts:
  - for: span
    defines:
      Pu_limit: {value: k_compression * fc * Ag, symbol: "Pu,lim", meaning: Compression from which the member is a column}
      light_compression: {value: Pu < Pu_limit, meaning: The member still counts as a beam}
  - for: span
    applies:
      - {if: has_axial_force, else: no axial force is given}
    require:
      all_of:
        compression: Pu < Pu_limit
        # The standard sets no such limit. N_cracking is ours, from readings/axial-tension.yaml.
        tension: Nt <= N_cracking
    says: >-
      The axial force reaches {Pu} in compression and {Nt} in tension. A beam has less than {Pu_limit} of the one, and at
      most {N_cracking} of the other.
    unmet: undecided
    review: Check the member as a column, or as a tie, whose splices and anchorage have rules of their own.
examples:
  - name: just within both limits
    given: &si {beam.has_axial_force: true, beam.fc: 25, beam.lam: 1, Ag: 200000, Pu: 499, Nt: 330}
    expect: {status: pass, light_compression: true}
  - {name: a column, given: {<<: *si, Pu: 500}, expect: {status: undecided, light_compression: false}}
  - {name: a tie, given: {<<: *si, Nt: 331}, expect: undecided}
  - {name: no axial force, given: {<<: *si, beam.has_axial_force: false}, expect: not_applicable}
  - name: just within both limits
    units: US
    given: &us {beam.has_axial_force: true, beam.fc: 3600, beam.lam: 1, Ag: 300, Pu: 107.8, Nt: 72}
    expect: pass
  - {name: a column, units: US, given: {<<: *us, Pu: 108}, expect: undecided}
  - {name: a tie, units: US, given: {<<: *us, Nt: 72.2}, expect: undecided}
