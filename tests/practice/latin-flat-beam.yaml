format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 500, h: 200, cover: 40}
    concrete: {fc: 210 kgf/cm2}
    steel: {fy: 4200 kgf/cm2, fyt: 4200 kgf/cm2}
    supports:
      - {id: A, x: 0, width: 400, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 2, count: 4, spacing: 75}}
      - {id: B, x: 4000, width: 400, kind: column, breadth: 400, above: 3200, below: 3200}
      - {id: C, x: 8000, width: 400, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 2, count: 4, spacing: 75}}
    loads:
      - {case: D, w: 6}
      - {case: L, w: 2.5}
    bars:
      - {mark: B1, face: bottom, count: 4, size: No.13, from: -150, to: 8150, hooks: {start: 180, end: 180}}
      - {mark: T1, face: top, count: 4, size: No.13, from: -150, to: 8150, hooks: {start: 180, end: 180}}
    stirrups:
      - {from: 250, to: 3750, size: D8, legs: 4, spacing: 50, shape: closed, hook: 135}
      - {from: 4250, to: 7750, size: D8, legs: 4, spacing: 50, shape: closed, hook: 135}
