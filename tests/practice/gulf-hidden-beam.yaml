format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 800, h: 320, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 500, kind: column, breadth: 300, above: 3200, below: 3200, ties: {size: D10, legs: 2, count: 4, spacing: 75}}
      - {id: B, x: 5000, width: 500, kind: column, breadth: 300, above: 3200, below: 3200}
      - {id: C, x: 10000, width: 500, kind: column, breadth: 300, above: 3200, below: 3200}
      - {id: D, x: 15000, width: 500, kind: column, breadth: 300, above: 3200, below: 3200, ties: {size: D10, legs: 2, count: 4, spacing: 75}}
    loads:
      - {case: D, w: 36}
      - {case: L, w: 12}
    bars:
      - {mark: B1, face: bottom, count: 6, size: D16, from: -200, to: 5400, hooks: {start: 180}}
      - {mark: B2, face: bottom, count: 6, size: D16, from: 4600, to: 10400}
      - {mark: B3, face: bottom, count: 6, size: D16, from: 9600, to: 15200, hooks: {end: 180}}
      - {mark: T1, face: top, count: 6, size: D16, from: -200, to: 7900, hooks: {start: 180}}
      - {mark: T2, face: top, count: 6, size: D16, from: 7100, to: 15200, hooks: {end: 180}}
    stirrups:
      - {from: 300, to: 4700, size: D10, legs: 6, spacing: 125, shape: closed, hook: 135}
      - {from: 5300, to: 9700, size: D10, legs: 6, spacing: 125, shape: closed, hook: 135}
      - {from: 10300, to: 14700, size: D10, legs: 6, spacing: 125, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [B2, B3]}
      - {bars: [T1, T2]}
