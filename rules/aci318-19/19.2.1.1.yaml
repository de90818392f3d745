clause: 19.2.1.1
title: Limits on specified concrete strength
kind: requirement
summary: Concrete has a minimum strength. It is higher in a special moment frame, where lightweight concrete also has a maximum.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-slab-aci318m19/kb/chapter-19.md (inch-pound only)"
formerly: [1.1.1, 21.1.4.2, 21.1.4.3]
constants:
  fc_general: {SI: 17 MPa, US: 2500 psi}
  fc_special: {SI: 21 MPa, US: 3000 psi}
  fc_light: {SI: 35 MPa, US: 5000 psi}
parts:
  - for: beam
    let:
      fc_min: {value: fc_special if frame == 'special' else fc_general, symbol: "f'c,min", meaning: Minimum strength}
      fc_accepted:
        value: min(fc, fc_min) if fc >= fc_min * (1 - fc_allowance) else fc_min
        symbol: "f'c,min"
        meaning: Minimum strength in the units of the grade
    require: fc >= fc_accepted
    says: f'c is {fc}. It must be of grade {fc_min} or stronger.
  - for: beam
    where: frame == 'special' and lightweight
    let:
      fc_max:
        value: max(fc, fc_light) if fc <= fc_light * (1 + fc_allowance) else fc_light
        symbol: "f'c,max"
        meaning: Maximum strength in the units of the grade
    require: fc <= fc_max
    says: f'c is {fc}. Lightweight concrete in a special moment frame may be of grade {fc_light} at most.
examples:
  - {name: the weakest concrete, given: &si {frame: none, lightweight: false, fc: 17}, expect: pass}
  - {name: too weak, given: {<<: *si, fc: 16.94}, expect: fail}
  - {name: the weakest in a special frame, given: {frame: special, lightweight: false, fc: 21}, expect: pass}
  - {name: too weak for one, given: {frame: special, lightweight: false, fc: 20.94}, expect: fail}
  - {name: the strongest lightweight there, given: {frame: special, lightweight: true, fc: 35}, expect: pass}
  - {name: too strong, given: {frame: special, lightweight: true, fc: 35.07}, expect: fail}
  - {name: strong lightweight elsewhere, given: {frame: none, lightweight: true, fc: 50}, expect: pass}
  - {name: strong normalweight there, given: {frame: special, lightweight: false, fc: 50}, expect: pass}
  - {name: the weakest concrete, units: US, given: &us {frame: none, lightweight: false, fc: 2500}, expect: {status: pass, fc_min: 2500}}
  - {name: too weak, units: US, given: {<<: *us, fc: 2480}, expect: fail}
  - name: the weakest in a special frame
    units: US
    given: {frame: special, lightweight: false, fc: 3000}
    expect: pass
  - {name: too weak for one, units: US, given: {frame: special, lightweight: false, fc: 2975}, expect: {status: fail, demand: 3000}}
  - name: the strongest lightweight there
    units: US
    given: {frame: special, lightweight: true, fc: 5000}
    expect: pass
  - {name: too strong, units: US, given: {frame: special, lightweight: true, fc: 5015}, expect: fail}
  - {name: 3000 psi in a special frame, given: {<<: *si, frame: special, fc: 3000 psi}, expect: pass}
  - {name: 200 kgf/cm² there, given: {<<: *si, frame: special, fc: 19.61}, expect: {status: fail, demand: 21}}
  - {name: 360 kgf/cm² of lightweight, given: {frame: special, lightweight: true, fc: 35.3}, expect: pass}
  - {name: 36 MPa of it, given: {frame: special, lightweight: true, fc: 36}, expect: {status: fail, capacity: 35}}
  - {name: the most that a grade may miss, given: {<<: *si, fc: 16.66}, expect: pass}
  - {name: or exceed, given: {frame: special, lightweight: true, fc: 35.7, fc_allowance: 0.02}, expect: pass}
