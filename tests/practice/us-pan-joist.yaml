format: 1
code: aci318-14
units: US
beams:
  - id: B1
    section: {bw: 6, h: 16.5, cover: 0.75, bf: 36, hf: 4.5, web_gap: 30}
    concrete: {fc: 4000}
    steel: {fy: 60000, fyt: 60000}
    supports:
      - {id: A, x: 0, width: 24, kind: girder, girder: {h: 16.5, hangers: {size: '#4', legs: 1, count: 2}}}
      - {id: B, x: 288, width: 24, kind: girder, girder: {h: 16.5, hangers: {size: '#4', legs: 1, count: 2}}}
      - {id: C, x: 576, width: 24, kind: girder, girder: {h: 16.5, hangers: {size: '#4', legs: 1, count: 2}}}
      - {id: D, x: 864, width: 24, kind: girder, girder: {h: 16.5, hangers: {size: '#4', legs: 1, count: 2}}}
    loads:
      - {case: D, w: 0.24}
      - {case: L, w: 0.18}
    bars:
      - {mark: B1, face: bottom, count: 2, size: '#5', from: -10.8, to: 304, hooks: {start: 90}}
      - {mark: B2, face: bottom, count: 2, size: '#5', from: 272, to: 592}
      - {mark: B3, face: bottom, count: 2, size: '#5', from: 560, to: 874.8, hooks: {end: 90}}
      - {mark: t1, face: top, count: 2, size: '#5', from: -10.8, to: 78, hooks: {start: 90}}
      - {mark: t2, face: top, count: 2, size: '#5', from: 196, to: 380}
      - {mark: t2u, face: top, count: 1, size: '#5', from: 196, to: 380, layer: 2}
      - {mark: t3, face: top, count: 2, size: '#5', from: 484, to: 668}
      - {mark: t3u, face: top, count: 1, size: '#5', from: 484, to: 668, layer: 2}
      - {mark: t4, face: top, count: 2, size: '#5', from: 786, to: 874.8, hooks: {end: 90}}
    stirrups:
      - {from: 14, to: 274, size: '#3', legs: 2, spacing: 7, shape: closed, hook: 135}
      - {from: 302, to: 562, size: '#3', legs: 2, spacing: 7, shape: closed, hook: 135}
      - {from: 590, to: 850, size: '#3', legs: 2, spacing: 7, shape: closed, hook: 135}
    laps:
      - {bars: [B1, B2]}
      - {bars: [B2, B3]}
    joist: true
    analysis: coefficients
