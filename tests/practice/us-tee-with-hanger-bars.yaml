format: 1
code: aci318-19
units: US
beams:
  - id: B1
    section: {bw: 16, h: 24, cover: 1.5, bf: 88, hf: 5}
    concrete: {fc: 4000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: B, x: 312, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: C, x: 624, width: 22, kind: column, breadth: 22, above: 144, below: 144}
      - {id: D, x: 936, width: 22, kind: column, breadth: 22, above: 144, below: 144}
    loads:
      - {case: D, w: 1.2}
      - {case: L, w: 0.9}
    bars:
      - {mark: B1, face: bottom, count: 3, size: '#7', from: -9, to: 339, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 3, size: '#7', from: 285, to: 651}
      - {mark: B3, face: bottom, count: 3, size: '#7', from: 597, to: 945, hooks: {end: 90}}
      - {mark: t1, face: top, count: 3, size: '#7', from: -9, to: 84, hooks: {start: 90}}
      - {mark: t2, face: top, count: 4, size: '#7', from: 214, to: 410}
      - {mark: t3, face: top, count: 4, size: '#7', from: 526, to: 722}
      - {mark: t4, face: top, count: 3, size: '#7', from: 852, to: 945, hooks: {end: 90}}
      - {mark: h1, face: top, count: 3, size: '#4', from: 72, to: 226}
      - {mark: h2, face: top, count: 3, size: '#4', from: 398, to: 538}
      - {mark: h3, face: top, count: 3, size: '#4', from: 710, to: 864}
    stirrups:
      - {from: 13, to: 299, size: '#3', legs: 2, spacing: 10, shape: open, hook: 135}
      - {from: 325, to: 611, size: '#3', legs: 2, spacing: 10, shape: open, hook: 135}
      - {from: 637, to: 923, size: '#3', legs: 2, spacing: 10, shape: open, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [B2, B3]}
