clause: 6.5.4
title: Approximate shears
kind: definition
summary: The shear at a face is half of the span's load, and more at the outer face of the first inner support.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [8.3.3]
for: coefficient_face
defines:
  V_per_wu:
    value: (1.15 if member.end_span and not exterior else 1) * member.ln / 2
    symbol: Vu/wu
    meaning: Shear over the load
examples:
  - {name: the first inner support, given: {member.ln: 6000, member.end_span: true, exterior: false}, expect: {V_per_wu: 3450}}
  - {name: an outer support, given: {member.ln: 6000, member.end_span: true, exterior: true}, expect: {V_per_wu: 3000}}
  - {name: an inner span, given: {member.ln: 6000, member.end_span: false, exterior: false}, expect: {V_per_wu: 3000}}
