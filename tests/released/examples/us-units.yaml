# A sound T-beam with an overhang, in inch-pound units. A bare length is in inches.
format: 1
code: aci318-19
units: US
beams:
  - id: B3
    section: {bw: 14, h: 24, cover: 1.5, bf: 60, hf: 5}
    concrete: {fc: 4 ksi}
    steel: {fy: 60000, fyt: 60000}
    length: 32 ft
    supports:
      - {id: A, x: 0, width: 16, kind: simple}
      - {id: B, x: 24'-6", width: 16, kind: simple}
    loads:
      - {case: D, w: 1.1}
      - {case: L, w: 0.9}
    bars:
      - {mark: a, face: bottom, count: 4, size: '#8', from: -6, to: 382}
      - {mark: t, face: top, count: 3, size: '#7', from: -6, to: 382}
    stirrups:
      - {from: 10, to: 284, size: '#3', legs: 2, spacing: 10, shape: closed, hook: 135}
      - {from: 304, to: 381, size: '#3', legs: 2, spacing: 10, shape: closed, hook: 135}
