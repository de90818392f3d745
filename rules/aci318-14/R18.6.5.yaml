amends: R18.6.5
summary: The gravity load beside the sway shear is the factored one, with no vertical earthquake.
confirmed: recalled
defines:
  on_dead: dead_in_e
  on_dead_light: dead_in_g
  on_E: 0.0
examples:
  - {name: no vertical earthquake load, given: {sds: 1.5}, expect: {on_dead: 1.2, on_dead_light: 0.9, on_E: 0}}
