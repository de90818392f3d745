format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 250, h: 450, cover: 40}
    concrete: {fc: 25}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
      - {id: B, x: 5000, width: 400, kind: column, breadth: 400, above: 3200, below: 3200}
      - {id: C, x: 10000, width: 400, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
    loads:
      - {case: D, w: 14}
      - {case: L, w: 7}
      - {case: E, span: 1, M_left: 30, M_right: -30}
      - {case: E, span: 2, M_left: 30, M_right: -30}
    bars:
      - {mark: B1, face: bottom, count: 2, size: D16, from: -150, to: 11450, hooks: {start: 90}}
      - {mark: t1, face: top, count: 1, size: D16, from: -150, to: 1350, hooks: {start: 90}}
      - {mark: t2, face: top, count: 1, size: D16, from: 3250, to: 6750}
      - {mark: t3, face: top, count: 1, size: D16, from: 8250, to: 11450, hooks: {end: 90}}
      - {mark: T1, face: top, count: 2, size: D16, from: -150, to: 11450, hooks: {start: 90, end: 90}}
    stirrups:
      - {from: 250, to: 4750, size: D10, legs: 2, spacing: 175, shape: closed, hook: 135}
      - {from: 5250, to: 9750, size: D10, legs: 2, spacing: 175, shape: closed, hook: 135}
      - {from: 10250, to: 11450, size: D10, legs: 2, spacing: 175, shape: closed, hook: 135}
    end: 11500
    frame: ordinary
    lateral_system: true
    sds: 0.2
