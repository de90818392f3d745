format: 1
code: aci318-14
units: SI
beams:
  - id: B1
    section: {bw: 120, h: 320, cover: 20, bf: 520, hf: 70, web_gap: 400}
    concrete: {fc: 25}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 800, kind: girder, girder: {h: 320, hangers: {size: D10, legs: 1, count: 2}}}
      - {id: B, x: 5000, width: 800, kind: girder, girder: {h: 320, hangers: {size: D10, legs: 1, count: 2}}}
      - {id: C, x: 10500, width: 800, kind: girder, girder: {h: 320, hangers: {size: D10, legs: 1, count: 2}}}
    loads:
      - {case: D, w: 3.2}
      - {case: L, w: 1.1}
    bars:
      - {mark: B1, face: bottom, count: 1, size: D12, from: -370, to: 5325, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 1, size: D12, from: 4675, to: 10870, hooks: {end: 90}}
      - {mark: b1, face: bottom, count: 1, size: D12, from: 250, to: 4200}
      - {mark: b2, face: bottom, count: 1, size: D12, from: 5850, to: 10250}
      - {mark: t2, face: top, count: 2, size: D12, from: 3000, to: 7000}
    stirrups: []
    laps:
      - {bars: [B1, B2]}
    joist: true
