# For a Taiwanese schedule: two rows of headers, four rows a beam, centimetres, and a sheet for each kind of beam.
# The workbook gives the strengths. It has no general notes, so the other defaults are assumed from common practice.
format: 1
units: SI
columns:
  樓層: Story
  編號: Beam
  RC梁寬: bw (cm)
  RC梁深: h (cm)
  主筋: ignore
  主筋 左端: Left bars
  主筋 中央: Mid bars
  主筋 右端: Right bars
  腰筋: Side bars
  箍筋 左端: Left stirrups (cm)
  箍筋 端部: Left stirrups (cm)
  箍筋 中央: Mid stirrups (cm)
  箍筋 右端: Right stirrups (cm)
  梁長: Length (cm)
  支承寬: Support width (cm)
layers: [top 1, top 2, bottom 2, bottom 1]
notation: {hash: astm, stirrup_count: hoops, repeated_marks: beams}
blanks: {Support width: 0}
defaults: {fc: 280 kgf/cm2, fy: 4200 kgf/cm2, fyt: 4200 kgf/cm2, Cover: 40, Aggregate: 19, Support: column,
  Support width: 600, End hooks: 90, End zone: ln/4, Stirrup shape: closed, Stirrup hook: 135}
sheets:
  大梁配筋: {Frame: special}
  小梁配筋: {Frame: none, Support: girder, Girder depth: 800}
  地梁配筋: {Frame: none, Cover: 75}
stories:
  RF, R3, R2, 11F: {fc: 245 kgf/cm2}
  5F, 4F, 3F, 2F, 1F, B1, B2: {fc: 350 kgf/cm2}
beams:
  CG*: {Right support: free, Frame: none}
