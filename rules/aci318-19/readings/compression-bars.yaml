clause: compression-bars
title: When compression bars are counted
kind: definition
summary: >-
  The bars of the compression face count toward Mn only where strength or the strain limit needs them. They must then be
  developed, and held by stirrups, for as far as the tension bars alone would not do.
parts:
  - for: [section, remainder]
    defines:
      uses_compression:
        value: As_compression > 0 and As > 0 and (eps_singly < eps_min or Mu > phi_singly * Mn_singly)
        meaning: The compression bars are needed, and counted
  - for: section
    defines:
      # With no neutral axis, the other bars are needed to share an axial tension, and cannot buckle.
      braces_compression:
        value: x1 > x0 and uses_compression and c_singly > 0
        meaning: A length of beam relies on its compression bars
  - for: section
    where: braces_compression
    defines:
      M_unaided:
        value: 0 if eps_singly < eps_min else phi_singly * Mn_singly
        symbol: φMn
        meaning: Moment above which the compression bars are needed
      held: {value: "compression_steel_of(steel, forces, extent, M_unaided)", meaning: The compression bars}
  - for: lap
    defines:
      # at: a section in flexure. It lies along the lap if it starts before the lap ends, and ends after the lap starts.
      in_compression:
        value: any(at.uses_compression and at.face != face and at.x0 < x1 and x0 < at.x1 for at in sections)
        meaning: A section along the lap relies on these bars in compression
examples:
  - name: the tension bars are just enough
    for: section
    given: &si {beam.eps_min: 0.005, As: 1500, As_compression: 1000, eps_singly: 0.005, phi_singly: 0.9, Mn_singly: 400,
      c_singly: 200, Mu: 360, x0: 1000, x1: 3000}
    expect: {uses_compression: false, braces_compression: false, M_unaided: unknown}
  - name: strength needs the compression bars
    for: section
    given: {<<: *si, Mu: 361}
    expect: {uses_compression: true, braces_compression: true, M_unaided: 360}
  - name: the strain limit needs them throughout
    for: section
    given: {<<: *si, eps_singly: 0.00499}
    expect: {uses_compression: true, M_unaided: 0}
  - {name: there are none, for: section, given: {<<: *si, Mu: 400, As_compression: 0}, expect: {uses_compression: false}}
  - {name: no tension bars, for: section, given: {<<: *si, Mu: 400, As: 0}, expect: {uses_compression: false}}
  - {name: a trial section, for: section, given: {<<: *si, Mu: 400, x1: 1000}, expect: {braces_compression: false}}
  - {name: all in tension, for: section, given: {<<: *si, Mu: 400, c_singly: 0}, expect: {braces_compression: false}}
  - name: a lap along a section that relies on its bars
    for: lap
    given: &lap {beam.sections: [{uses_compression: true, face: bottom, x0: 0, x1: 900}], face: top, x0: 10, x1: 800}
    expect: {in_compression: true}
  - {name: just before the section, for: lap, given: {<<: *lap, x0: -800, x1: 0}, expect: {in_compression: false}}
  - {name: just past it, for: lap, given: {<<: *lap, x0: 900, x1: 1700}, expect: {in_compression: false}}
  - {name: on its tension face, for: lap, given: {<<: *lap, face: bottom}, expect: {in_compression: false}}
  - name: the section does without them
    for: lap
    given: {<<: *lap, beam.sections: [{uses_compression: false, face: bottom, x0: 0, x1: 900}]}
    expect: {in_compression: false}
