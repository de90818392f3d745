# What neither the bars nor the model say.
format: 1
project: {name: Example building, revision: A}
defaults:
  Cover: 40
  Aggregate: 20
  Top ends length: 0.3ln
  Bottom mid length: 0.8ln
  End hooks: 90
  End zone: 2h
  Stirrup shape: closed
  Stirrup hook: 135
  Column ties: 4L-D10@100
  Bars in core: yes
  Frame: intermediate
  Seismic category: C
  Torsion: compatibility
