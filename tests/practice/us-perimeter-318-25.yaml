format: 1
code: aci318-25
units: US
beams:
  - id: B1
    section: {bw: 16, h: 26, cover: 1.5, bf: 40, hf: 6, flange: L}
    concrete: {fc: 4000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: B, x: 312, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: C, x: 624, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: D, x: 936, width: 22, kind: column, breadth: 22, above: 144, below: 144}
    loads:
      - {case: D, w: 1}
      - {case: L, w: 0.4}
    bars:
      - {mark: B1, face: bottom, count: 3, size: '#6', from: -9, to: 331, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 3, size: '#6', from: 293, to: 643}
      - {mark: B3, face: bottom, count: 3, size: '#6', from: 605, to: 945, hooks: {end: 90}}
      - {mark: T1, face: top, count: 3, size: '#6', from: -9, to: 493, hooks: {start: 90}}
      - {mark: T2, face: top, count: 3, size: '#6', from: 443, to: 945, hooks: {end: 90}}
    stirrups:
      - {from: 13, to: 85, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
      - {from: 85, to: 227, size: '#4', legs: 2, spacing: 11, shape: closed, hook: 135}
      - {from: 227, to: 299, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
      - {from: 325, to: 397, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
      - {from: 397, to: 539, size: '#4', legs: 2, spacing: 11, shape: closed, hook: 135}
      - {from: 539, to: 611, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
      - {from: 637, to: 709, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
      - {from: 709, to: 851, size: '#4', legs: 2, spacing: 11, shape: closed, hook: 135}
      - {from: 851, to: 923, size: '#4', legs: 2, spacing: 5, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [B2, B3]}
      - {bars: [T1, T2]}
    perimeter: true
