format: 1
units: US
beams:
  - id: P
    perimeter: true
    section: {bw: 12, h: 22, cover: 1.5}
    concrete: {fc: 5000}
    steel: {fy: 60000, fyt: 60000}
    supports: [{id: A, x: 0, width: 18, kind: fixed}, {id: B, x: 240, width: 18, kind: fixed}]
    loads: [{case: D, w: 1.4}]
    bars:
      - {mark: a, face: bottom, count: 2, size: '#6', from: -7.5, to: 247.5}
      - {mark: t, face: top, count: 3, size: '#6', from: -7.5, to: 247.5}
    stirrups: [{from: 11, to: 229, size: '#3', legs: 2, spacing: 8, shape: closed, hook: 135}]
