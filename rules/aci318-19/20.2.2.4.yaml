clause: 20.2.2.4
title: Maximum yield strength of reinforcement
kind: requirement
summary: Main bars may not be stronger than a limit that depends on the frame. Stirrups may, but count only up to theirs.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-20.md and audits/si-constants-check.md"
formerly: ["9.4", 11.4.2, 11.5.3.4, 21.1.5]
constants:
  fy_general: {SI: 690 MPa, US: 100000 psi}
  fy_frame: {SI: 550 MPa, US: 80000 psi}
  fyt_bar: {SI: 420 MPa, US: 60000 psi}
  fyt_wire_or_special: {SI: 550 MPa, US: 80000 psi}
  fy_for_torsion: {SI: 420 MPa, US: 60000 psi}
for: beam
defines:
  fy_max: {value: fy_general if frame == 'none' else fy_frame, symbol: "fy,max", meaning: Maximum fy of the main bars}
  fy_design: {value: "min(fy, fy_max)", symbol: fy, meaning: Yield strength in strength calculations}
  fyt_max_gravity:
    value: fyt_wire_or_special if stirrup_kind == 'welded_wire' else fyt_bar
    symbol: "fyt,max"
    meaning: Maximum fyt for shear outside a special moment frame
  fyt_max:
    value: fyt_wire_or_special if frame == 'special' else fyt_max_gravity
    symbol: "fyt,max"
    meaning: Maximum fyt for shear
  fyt: {value: "min(fyt_specified, fyt_max)", meaning: Yield strength of the stirrups in shear calculations}
  fyt_torsion: {value: "min(fyt_specified, fy_for_torsion)", symbol: fyt, meaning: Yield strength of the stirrups in torsion}
  fy_torsion: {value: "min(fy, fy_for_torsion)", symbol: fy, meaning: Yield strength of the bars in torsion}
require: fy <= grade_allowance * fy_max
demand: fy
capacity: fy_max
says: The main bars have fy = {fy}. In this beam they may have at most {fy_max}.
examples:
  - name: the strongest bars
    given: &si {frame: none, stirrup_kind: bar, fyt_specified: 690, fy: 690}
    expect: {status: pass, fy_design: 690, fyt: 420, fy_torsion: 420, fyt_torsion: 420}
  - {name: as much as rounding allows, given: {<<: *si, fy: 701.04}, expect: {status: pass, fy_design: 690}}
  - {name: too strong, given: {<<: *si, fy: 701.1}, expect: {status: fail, fy_design: 690}}
  - {name: the strongest in a frame, given: {<<: *si, frame: ordinary, fy: 550}, expect: {status: pass, fyt: 420}}
  - {name: too strong for a frame, given: {<<: *si, frame: special, fy: 558.9}, expect: {status: fail, fyt: 550, fyt_max_gravity: 420}}
  - {name: welded wire, given: {<<: *si, stirrup_kind: welded_wire, fy: 420}, expect: {fyt: 550, fyt_max_gravity: 550}}
  - name: mild steel
    given: {<<: *si, fyt_specified: 280, fy: 280}
    expect: {fy_design: 280, fyt: 280, fy_torsion: 280, fyt_torsion: 280}
  - name: the strongest bars
    units: US
    given: &us {frame: none, stirrup_kind: bar, fyt_specified: 100000, fy: 100000}
    expect: {status: pass, fy_design: 100000, fyt: 60000, fy_torsion: 60000, fyt_torsion: 60000}
  - {name: too strong, units: US, given: {<<: *us, fy: 101610}, expect: {status: fail, fy_design: 100000}}
  - name: the strongest in a frame
    units: US
    given: {<<: *us, frame: ordinary, fy: 80000}
    expect: {status: pass, fyt: 60000}
  - name: too strong for a frame
    units: US
    given: {<<: *us, frame: special, fy: 81290}
    expect: {status: fail, fyt: 80000}
