# Two spans whose sections are all strong enough, but whose details are not:
#   - bar b stops too soon on the left (9.7.3.3);
#   - bar u is too short to develop its strength over support B (9.7.3.2), and stops under high shear (9.7.3.5);
#   - the girder at C has no hanger stirrups (R9.7.6.2.1, which is advice).
format: 1
code: aci318-19
units: SI
beams:
  - id: B2
    section: {bw: 350, h: 550, cover: 40}
    concrete: {fc: 28}
    steel: {fy: 420, fyt: 420}
    supports:
      - {id: A, x: 0, width: 400, kind: simple}
      - {id: B, x: 7 m, width: 400, kind: simple}
      - {id: C, x: 14 m, width: 400, kind: girder, girder: {h: 700}}
    loads:
      - {case: D, w: 24}
      - {case: L, w: 18}
      - {case: D, P: 70, x: 13.2 m}
    bars:
      - {mark: a, face: bottom, count: 2, size: D25, from: -160, to: 14160}
      - {mark: b, face: bottom, count: 2, size: D25, from: 1000, to: 5000}
      - {mark: c, face: bottom, count: 2, size: D25, from: 8900, to: 14160}
      - {mark: t, face: top, count: 2, size: D25, from: -160, to: 14160}
      - {mark: u, face: top, count: 3, size: D25, from: 5000, to: 8400}
    stirrups:
      - {from: 250, to: 4600, size: D10, legs: 2, spacing: 240, shape: closed, hook: 135}
      - {from: 4600, to: 6750, size: D10, legs: 2, spacing: 150, shape: closed, hook: 135}
      - {from: 7250, to: 9400, size: D10, legs: 2, spacing: 175, shape: closed, hook: 135}
      - {from: 9400, to: 12800, size: D10, legs: 2, spacing: 240, shape: closed, hook: 135}
      - {from: 12800, to: 13750, size: D10, legs: 2, spacing: 150, shape: closed, hook: 135}
