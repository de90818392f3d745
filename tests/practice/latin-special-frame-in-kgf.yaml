format: 1
code: aci318-14
units: SI
beams:
  - id: B1
    section: {bw: 300, h: 600, cover: 40}
    concrete: {fc: 210 kgf/cm2}
    steel: {fy: 4200 kgf/cm2, fyt: 4200 kgf/cm2}
    supports:
      - {id: A, x: 0, width: 600, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
      - {id: B, x: 6000, width: 600, kind: column, breadth: 400, above: 3200, below: 3200}
      - {id: C, x: 12000, width: 600, kind: column, breadth: 400, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
    loads:
      - {case: D, w: 24}
      - {case: L, w: 10}
      - {case: E, span: 1, M_left: 110, M_right: -110}
      - {case: E, span: 2, M_left: 110, M_right: -110}
    bars:
      - {mark: B1, face: bottom, count: 3, size: No.19, from: -250, to: 8650, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 3, size: No.19, from: 7550, to: 12250, hooks: {end: 90}}
      - {mark: t1, face: top, count: 1, size: No.19, from: -250, to: 1650, hooks: {start: 90}}
      - {mark: t1u, face: top, count: 2, size: No.19, from: -250, to: 1650, hooks: {start: 90}, layer: 2}
      - {mark: t2, face: top, count: 1, size: No.19, from: 3900, to: 8100}
      - {mark: t2u, face: top, count: 2, size: No.19, from: 3900, to: 8100, layer: 2}
      - {mark: t3, face: top, count: 1, size: No.19, from: 10350, to: 12250, hooks: {end: 90}}
      - {mark: t3u, face: top, count: 2, size: No.19, from: 10350, to: 12250, hooks: {end: 90}, layer: 2}
      - {mark: T1, face: top, count: 2, size: No.19, from: -250, to: 3700, hooks: {start: 90}}
      - {mark: T2, face: top, count: 2, size: No.19, from: 2300, to: 9700}
      - {mark: T3, face: top, count: 2, size: No.19, from: 8300, to: 12250, hooks: {end: 90}}
    stirrups:
      - {from: 350, to: 5650, size: No.10, legs: 2, spacing: 100, shape: closed, hook: 135}
      - {from: 6350, to: 11650, size: No.10, legs: 2, spacing: 100, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [T1, T2]}
      - {bars: [T2, T3]}
    frame: special
    lateral_system: true
    sds: 1
