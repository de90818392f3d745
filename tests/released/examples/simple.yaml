# A sound simple span: two of its four bottom bars stop short of the supports.
format: 1
code: aci318-19
units: SI
beams:
  - id: B1
    section: {bw: 300, h: 600, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: simple}
      - {id: B, x: 7 m, width: 400, kind: simple}
    loads:
      - {case: D, w: 19}
      - {case: L, w: 15}
    bars:
      - {mark: a, face: bottom, count: 2, size: D25, from: -160, to: 7160}
      - {mark: b, face: bottom, count: 2, size: D25, from: 600, to: 6400}
      - {mark: t, face: top, count: 2, size: D12, from: -160, to: 7160}
    stirrups:
      - {from: 250, to: 6750, size: D10, legs: 2, spacing: 200, shape: closed, hook: 135}
