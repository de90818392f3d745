amends: hook-length
summary: >-
  A hook or a head in the joint of a special frame is developed by 18.8.5, and any other by 25.4.3 or 25.4.4. This edition
  has no such rule for intermediate frames.
defines:
  seismic_joints: frame == 'special'
examples:
  - {name: a special frame, for: beam, given: {frame: special}, expect: {seismic_joints: true}}
  - {name: an intermediate frame, for: beam, given: {frame: intermediate}, expect: {seismic_joints: false}}
