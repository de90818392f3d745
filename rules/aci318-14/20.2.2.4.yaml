amends: 20.2.2.4
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/materials/reinforcement_strength_limits.py (inch-pound only)"
constants:
  fy_general: {SI: 550 MPa, US: 80000 psi}
  fy_frame: {SI: 420 MPa, US: 60000 psi}
defines:
  fy_max: fy_frame if frame == 'special' else fy_general
  fyt_max: fyt_bar if frame == 'special' else fyt_max_gravity
examples:
  - name: the strongest bars
    given: &si {frame: none, stirrup_kind: bar, fyt_specified: 551.1, fy: 550}
    expect: {status: pass, fy_design: 550, fyt: 420, fy_torsion: 420, fyt_torsion: 420}
  - name: too strong
    given: {<<: *si, stirrup_kind: welded_wire, fy: 558.9}
    expect: {status: fail, fy_design: 550, fyt: 550, fyt_max_gravity: 550}
  - {name: as much as rounding allows, given: {<<: *si, fy: 558.8}, expect: {status: pass, fyt_max_gravity: 420}}
  - name: the strongest in a special frame
    given: {frame: special, stirrup_kind: welded_wire, fyt_specified: 551.1, fy: 420}
    expect: {status: pass, fyt: 420}
  - {name: too strong for one, given: {<<: *si, frame: special, fy: 426.8}, expect: fail}
  - name: the strongest bars
    units: US
    given: &us {frame: none, stirrup_kind: bar, fyt_specified: 80160, fy: 80000}
    expect: {status: pass, fy_design: 80000, fyt: 60000, fy_torsion: 60000, fyt_torsion: 60000}
  - name: too strong
    units: US
    given: {<<: *us, stirrup_kind: welded_wire, fy: 81290}
    expect: {status: fail, fy_design: 80000, fyt: 80000}
  - name: the strongest in a special frame
    units: US
    given: {frame: special, stirrup_kind: welded_wire, fyt_specified: 80160, fy: 60000}
    expect: {status: pass, fyt: 60000}
  - {name: too strong for one, units: US, given: {<<: *us, frame: special, fy: 60970}, expect: fail}
