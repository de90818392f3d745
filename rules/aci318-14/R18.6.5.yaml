amends: R18.6.5
summary: The gravity load beside the sway shear is the factored one, with no vertical earthquake.
confirmed: recalled
parts:
  - for: beam
    defines:
      on_dead: dead_in_e
      on_dead_light: dead_in_g
      on_E: 0.0
  - for: hinge
    where: span.probable_shear and has_service_loads and not (sds_given or sway_dominates)
    assumes: no vertical earthquake effect lightens the combination that lets a hinge keep Vc (18.6.5.2), since sds is not given
examples:
  - {name: no vertical earthquake load, for: beam, given: {sds: 1.5}, expect: {on_dead: 1.2, on_dead_light: 0.9, on_E: 0}}
  - name: Vc is kept with no sds
    for: hinge
    given: &kept {span.probable_shear: true, beam.has_service_loads: true, beam.sds_given: false, sway_dominates: false}
    expect: {assumes: true}
  - {name: it is lost anyway, for: hinge, given: {<<: *kept, sway_dominates: true}, expect: {assumes: false}}
  - {name: sds is given, for: hinge, given: {<<: *kept, beam.sds_given: true}, expect: {assumes: false}}
  - {name: given forces, for: hinge, given: {<<: *kept, beam.has_service_loads: false}, expect: {assumes: false}}
  - {name: an intermediate frame, for: hinge, given: {<<: *kept, span.probable_shear: false}, expect: {assumes: false}}
