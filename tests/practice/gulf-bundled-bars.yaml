format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 500, h: 900, cover: 40}
    concrete: {fc: 40}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 900, kind: column, breadth: 600, above: 3200, below: 3200}
      - {id: B, x: 10000, width: 900, kind: column, breadth: 600, above: 3200, below: 3200}
    loads:
      - {case: D, w: 70}
      - {case: L, w: 35}
    bars:
      - {mark: B1, face: bottom, count: 4, size: D25, from: -400, to: 10400, hooks: {start: 90, end: 90}}
      - {mark: b1, face: bottom, count: 1, size: D25, from: 1350, to: 8650, bundled_with: B1}
      - {mark: t1, face: top, count: 3, size: D25, from: -400, to: 2750, hooks: {start: 90}, bundled_with: T1}
      - {mark: t2, face: top, count: 3, size: D25, from: 7250, to: 10400, hooks: {end: 90}, bundled_with: T1}
      - {mark: T1, face: top, count: 4, size: D25, from: -400, to: 10400, hooks: {start: 90, end: 90}}
    stirrups:
      - {from: 500, to: 9500, size: D12, legs: 4, spacing: 400, shape: closed, hook: 135}
