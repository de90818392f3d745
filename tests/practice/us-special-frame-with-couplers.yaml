format: 1
code: aci318-25
units: US
beams:
  - id: B1
    section: {bw: 24, h: 32, cover: 1.5}
    concrete: {fc: 6000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 32, kind: column, breadth: 32, above: 144, below: 144, ties: {size: '#4', legs: 3, count: 4, spacing: 4}}
      - {id: B, x: 336, width: 32, kind: column, breadth: 32, above: 144, below: 144}
      - {id: C, x: 672, width: 32, kind: column, breadth: 32, above: 144, below: 144}
      - {id: D, x: 1008, width: 32, kind: column, breadth: 32, above: 144, below: 144, ties: {size: '#4', legs: 3, count: 4, spacing: 4}}
    loads:
      - {case: D, w: 1.6}
      - {case: L, w: 0.8}
      - {case: E, span: 1, M_left: 380, M_right: -380}
      - {case: E, span: 2, M_left: 380, M_right: -380}
      - {case: E, span: 3, M_left: 380, M_right: -380}
    bars:
      - {mark: B1, face: bottom, count: 4, size: '#9', from: -14, to: 418, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 4, size: '#9', from: 418, to: 1022, hooks: {end: 90}}
      - {mark: t1, face: top, count: 1, size: '#9', from: -14, to: 92, hooks: {start: 90}}
      - {mark: t2, face: top, count: 1, size: '#9', from: 218, to: 454}
      - {mark: t3, face: top, count: 1, size: '#9', from: 554, to: 790}
      - {mark: t4, face: top, count: 1, size: '#9', from: 916, to: 1022, hooks: {end: 90}}
      - {mark: T1, face: top, count: 4, size: '#9', from: -14, to: 504, hooks: {start: 90}}
      - {mark: T2, face: top, count: 4, size: '#9', from: 504, to: 1022, hooks: {end: 90}}
    stirrups:
      - {from: 18, to: 82, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
      - {from: 82, to: 254, size: '#5', legs: 4, spacing: 14, shape: closed, hook: 135}
      - {from: 254, to: 318, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
      - {from: 354, to: 418, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
      - {from: 418, to: 590, size: '#5', legs: 4, spacing: 14, shape: closed, hook: 135}
      - {from: 590, to: 654, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
      - {from: 690, to: 754, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
      - {from: 754, to: 926, size: '#5', legs: 4, spacing: 14, shape: closed, hook: 135}
      - {from: 926, to: 990, size: '#5', legs: 4, spacing: 6, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2], kind: mechanical, type: S}
      - {bars: [T1, T2], kind: mechanical, type: S}
    frame: special
    lateral_system: true
    sds: 1.2
    seismic_category: D
