clause: 6.6.5.3
title: Maximum moment redistribution
kind: requirement
summary: A moment may be lowered by a thousand times the net tensile strain, in per cent, and by 20 per cent at most.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.4.1]
for: eased_section
applies:
  - {if: Mu < Mu_elastic, else: statics leaves no moment here to redistribute}
let:
  reduction: {value: 100 * (Mu_elastic - Mu) / Mu_elastic, symbol: r, meaning: "Redistribution, in per cent"}
  reduction_max: {value: "min(1000 * section.eps_t, 20)", symbol: "r,max", meaning: "Most that is allowed, in per cent"}
require: reduction <= reduction_max
says: Hogging is lowered from {Mu_elastic} to {Mu}, by {reduction}%. It may be lowered by {reduction_max}%.
examples:
  - name: as much as the strain allows
    given: &si {Mu: 88, Mu_elastic: 100, section.eps_t: 0.012}
    expect: {status: pass, demand: 12, capacity: 12}
  - {name: more than that, given: {<<: *si, Mu: 87.9}, expect: fail}
  - {name: at the cap, given: {<<: *si, Mu: 80, section.eps_t: 0.03}, expect: {status: pass, capacity: 20}}
  - {name: nothing is redistributed, given: {<<: *si, Mu: 100}, expect: not_applicable}
