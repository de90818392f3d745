clause: 9.5.1.1(b)
title: Shear strength
kind: requirement
summary: At every section the design shear strength must reach the factored shear.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [11.1.1]
for: segment
require: Vu <= phi_Vn
strength: shear
says: The factored shear is {Vu}. With {the_stirrups}, the section carries {phi_Vn}.
examples:
  - {name: just strong enough, given: {Vu: 200, phi_Vn: 200}, expect: {status: pass, demand: 200, capacity: 200}}
  - {name: too weak, given: {Vu: 200.5, phi_Vn: 200}, expect: fail}
  - {name: strength unknown, given: {Vu: 200}, expect: undecided}
