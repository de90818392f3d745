format: 1
code: aci318-19
units: US
beams:
  - id: B1
    section: {bw: 16, h: 28, cover: 1.5, bf: 42, hf: 6, flange: L}
    concrete: {fc: 4000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 24, kind: column, breadth: 24, above: 144, below: 144}
      - {id: B, x: 336, width: 24, kind: column, breadth: 24, above: 144, below: 144}
      - {id: C, x: 672, width: 24, kind: column, breadth: 24, above: 144, below: 144}
    loads:
      - {case: D, w: 1.1}
      - {case: L, w: 0.5}
      - {case: D, t: 3}
    bars:
      - {mark: B1, face: bottom, count: 3, size: '#7', from: -10, to: 363, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 3, size: '#7', from: 309, to: 682, hooks: {end: 90}}
      - {mark: t2, face: top, count: 1, size: '#7', from: 220, to: 452}
      - {mark: T1, face: top, count: 3, size: '#7', from: -10, to: 682, hooks: {start: 90, end: 90}}
    stirrups:
      - {from: 14, to: 322, size: '#4', legs: 2, spacing: 9, shape: closed, hook: 135}
      - {from: 350, to: 658, size: '#4', legs: 2, spacing: 9, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2]}
    side_bars:
      - {mark: s, count: 2, size: '#5', from: -10, to: 682, hooks: {start: 90, end: 90}}
    torsion: compatibility
    perimeter: true
