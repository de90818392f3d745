format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 400, h: 750, cover: 40}
    concrete: {fc: 35}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 700, kind: column, breadth: 700, above: 3200, below: 3200}
      - {id: B, x: 9000, width: 700, kind: column, breadth: 700, above: 3200, below: 3200}
      - {id: C, x: 18000, width: 700, kind: column, breadth: 700, above: 3200, below: 3200}
    loads:
      - {case: D, w: 6}
      - {case: L, w: 2}
      - {case: D, P: 110, x: 3000}
      - {case: L, P: 65, x: 3000}
      - {case: D, P: 110, x: 6000}
      - {case: L, P: 65, x: 6000}
      - {case: D, P: 110, x: 12000}
      - {case: L, P: 65, x: 12000}
      - {case: D, P: 110, x: 15000}
      - {case: L, P: 65, x: 15000}
    bars:
      - {mark: B1, face: bottom, count: 3, size: D25, from: -300, to: 9000, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 3, size: D25, from: 9000, to: 18300, hooks: {end: 90}}
      - {mark: t1, face: top, count: 1, size: D25, from: -300, to: 2450, hooks: {start: 90}}
      - {mark: t2, face: top, count: 2, size: D25, from: 5850, to: 12150}
      - {mark: t3, face: top, count: 1, size: D25, from: 15550, to: 18300, hooks: {end: 90}}
      - {mark: T1, face: top, count: 3, size: D25, from: -300, to: 4500, hooks: {start: 90}}
      - {mark: T2, face: top, count: 3, size: D25, from: 4500, to: 13500}
      - {mark: T3, face: top, count: 3, size: D25, from: 13500, to: 18300, hooks: {end: 90}}
    stirrups:
      - {from: 400, to: 8600, size: D12, legs: 2, spacing: 325, shape: closed, hook: 135}
      - {from: 9400, to: 17600, size: D12, legs: 2, spacing: 325, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2], kind: welded}
      - {bars: [T1, T2], kind: welded}
      - {bars: [T2, T3], kind: welded}
