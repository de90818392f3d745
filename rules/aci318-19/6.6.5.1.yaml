clause: 6.6.5.1
title: Ductility for moment redistribution
kind: requirement
summary: An elastic moment of a continuous beam may be lowered only at a section whose steel strains far past yield.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.4.2]
constants:
  eps_least: {value: 0.0075, symbol: "εt,min"}
for: eased_section
applies:
  - {if: Mu < Mu_elastic, else: statics leaves no moment here to redistribute}
require: section.eps_t >= eps_least
says: Hogging is redistributed here, where the top bars strain to {section.eps_t}. They must reach {eps_least}.
examples:
  - {name: at the least strain, given: &si {Mu: 90, Mu_elastic: 100, section.eps_t: 0.0075}, expect: pass}
  - {name: just under it, given: {<<: *si, section.eps_t: 0.00749}, expect: fail}
  - {name: nothing is redistributed, given: {<<: *si, Mu: 100}, expect: not_applicable}
