format: 1
code: aci318-14
units: SI
beams:
  - id: B1
    section: {bw: 400, h: 700, cover: 40, bf: 1900, hf: 120}
    concrete: {fc: 30}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 700, kind: column, breadth: 700, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
      - {id: B, x: 8000, width: 700, kind: column, breadth: 700, above: 3200, below: 3200}
      - {id: C, x: 16000, width: 700, kind: column, breadth: 700, above: 3200, below: 3200, ties: {size: D10, legs: 3, count: 4, spacing: 100}}
    loads:
      - {case: D, w: 30}
      - {case: L, w: 14}
      - {case: E, span: 1, M_left: 260, M_right: -260}
      - {case: E, span: 2, M_left: 260, M_right: -260}
    bars:
      - {mark: B1, face: bottom, count: 4, size: D22, from: -300, to: 11100, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 4, size: D22, from: 9800, to: 16300, hooks: {end: 90}}
      - {mark: t1, face: top, count: 2, size: D22, from: -300, to: 2200, hooks: {start: 90}}
      - {mark: t1u, face: top, count: 2, size: D22, from: -300, to: 2200, hooks: {start: 90}, layer: 2}
      - {mark: t2, face: top, count: 2, size: D22, from: 5200, to: 10800}
      - {mark: t2u, face: top, count: 2, size: D22, from: 5200, to: 10800, layer: 2}
      - {mark: t3, face: top, count: 2, size: D22, from: 13800, to: 16300, hooks: {end: 90}}
      - {mark: t3u, face: top, count: 2, size: D22, from: 13800, to: 16300, hooks: {end: 90}, layer: 2}
      - {mark: T1, face: top, count: 3, size: D22, from: -300, to: 4850, hooks: {start: 90}}
      - {mark: T2, face: top, count: 3, size: D22, from: 3150, to: 12850}
      - {mark: T3, face: top, count: 3, size: D22, from: 11150, to: 16300, hooks: {end: 90}}
    stirrups:
      - {from: 400, to: 7600, size: D13, legs: 3, spacing: 100, shape: closed, hook: 135, crossties: 1, crossties_alternate: true}
      - {from: 8400, to: 15600, size: D13, legs: 3, spacing: 100, shape: closed, hook: 135, crossties: 1, crossties_alternate: true}
    laps:
      - {bars: [B1, B2]}
      - {bars: [T1, T2]}
      - {bars: [T2, T3]}
    frame: special
    lateral_system: true
    sds: 0.8
