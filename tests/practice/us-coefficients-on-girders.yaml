format: 1
code: aci318-25
units: US
beams:
  - id: B1
    section: {bw: 14, h: 22, cover: 1.5, bf: 72, hf: 4.5}
    concrete: {fc: 5000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 18, kind: girder, girder: {h: 28, hangers: {size: '#4', legs: 1, count: 4}}}
      - {id: B, x: 264, width: 18, kind: girder, girder: {h: 28, hangers: {size: '#4', legs: 1, count: 4}}}
      - {id: C, x: 564, width: 18, kind: girder, girder: {h: 28, hangers: {size: '#4', legs: 1, count: 4}}}
      - {id: D, x: 828, width: 18, kind: girder, girder: {h: 28, hangers: {size: '#4', legs: 1, count: 4}}}
    loads:
      - {case: D, w: 1}
      - {case: L, w: 0.7}
    bars:
      - {mark: B1, face: bottom, count: 2, size: '#6', from: -7, to: 281, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 2, size: '#6', from: 247, to: 581}
      - {mark: B3, face: bottom, count: 2, size: '#6', from: 547, to: 835, hooks: {end: 90}}
      - {mark: b1, face: bottom, count: 1, size: '#6', from: 3, to: 226}
      - {mark: b2, face: bottom, count: 1, size: '#6', from: 308, to: 520}
      - {mark: b3, face: bottom, count: 1, size: '#6', from: 602, to: 825}
      - {mark: t1, face: top, count: 3, size: '#6', from: -7, to: 72, hooks: {start: 90}}
      - {mark: t2, face: top, count: 5, size: '#6', from: 160, to: 368}
      - {mark: t3, face: top, count: 5, size: '#6', from: 460, to: 668}
      - {mark: t4, face: top, count: 3, size: '#6', from: 756, to: 835, hooks: {end: 90}}
      - {mark: h1, face: top, count: 2, size: '#4', from: 60, to: 172}
      - {mark: h2, face: top, count: 2, size: '#4', from: 356, to: 472}
      - {mark: h3, face: top, count: 2, size: '#4', from: 656, to: 768}
    stirrups:
      - {from: 11, to: 253, size: '#3', legs: 2, spacing: 9, shape: open, hook: 135}
      - {from: 275, to: 553, size: '#3', legs: 2, spacing: 9, shape: open, hook: 135}
      - {from: 575, to: 817, size: '#3', legs: 2, spacing: 9, shape: open, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [B2, B3]}
    analysis: coefficients
