clause: 9.5.1.1(a)
title: Flexural strength
kind: requirement
summary: At every section the design flexural strength must reach the factored moment.
confirmed: secondary
source: "Ninjaa009/ACI318-19, chapters/chapter-09.md"
formerly: [9.1.1]
for: section
require: Mu <= phi_Mn
strength: flexure
says: The factored moment that puts the {face} in tension is {Mu}. With {the_bars} the section carries {phi_Mn}.
examples:
  - name: just strong enough
    for: section
    given: {Mu: 300, phi_Mn: 300}
    expect: {status: pass, demand: 300, capacity: 300}
  - {name: too weak, for: section, given: {Mu: 300.5, phi_Mn: 300}, expect: fail}
  - {name: strength unknown, for: section, given: {Mu: 300}, expect: undecided}
