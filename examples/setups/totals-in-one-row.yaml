# For a Philippine schedule: totals at left, middle and right, the materials in one cell, and # for millimetres.
# The schedule has no spans and no general notes, so the defaults are assumed from common practice.
format: 1
units: SI
columns: {GRP: ignore, Type: ignore, Shear Left: Left stirrups, Shear Mid: Mid stirrups, Shear Right: Right stirrups}
notation: {hash: mm, concrete_grade: cylinder}
defaults:
  Length: 6000
  Support: column
  Support width: 500
  Support breadth: 500
  Cover: 40
  Aggregate: 19
  End hooks: 90
  End zone: 2h
  Stirrup shape: closed
  Stirrup hook: 135
  Frame: ordinary
