# Two beams that meet one girder from opposite sides. The girder takes their reactions and lends them its hangers.
format: 1
code: aci318-19
units: SI
beams:
  - &beam
    id: B1
    section: {bw: 300, h: 600, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: simple}
      - {id: B, x: 7 m, width: 400, kind: girder, girder: {beam: G1, at: 3 m, face: left}}
    loads:
      - {case: D, w: 15}
      - {case: L, w: 12}
    bars:
      - {mark: a, face: bottom, count: 3, size: D25, from: -160, to: 7160}
      - {mark: t, face: top, count: 2, size: D12, from: -160, to: 7160}
    stirrups:
      - {from: 250, to: 6750, size: D10, legs: 2, spacing: 200, shape: closed, hook: 135}
  - <<: *beam
    id: B2
    supports:
      - {id: A, x: 0, width: 400, kind: girder, girder: {beam: G1, at: 3 m, face: right}}
      - {id: B, x: 7 m, width: 400, kind: simple}
  - id: G1
    section: {bw: 400, h: 700, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: simple}
      - {id: B, x: 6 m, width: 400, kind: simple}
    loads: []
    bars:
      - {mark: a, face: bottom, count: 5, size: D25, from: -160, to: 6160}
      - {mark: t, face: top, count: 2, size: D12, from: -160, to: 6160}
    stirrups:
      - {from: 250, to: 5750, size: D10, legs: 2, spacing: 250, shape: closed, hook: 135}
    hangers:
      - {x: 3 m, size: D10, legs: 2, count: 6}
