amends: 18.6.3.1
confirmed: recalled
defines:
  rho_seismic: 0.025
examples:
  - {name: one ratio for every grade, for: beam, given: {frame: special, fy: 500}, expect: {rho_seismic: 0.025}}
