clause: 21.2.2.1
title: Yield strain of reinforcement
kind: definition
summary: The yield strain is fy over Es. Grade 420 (60) may take 0.002.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-footing-aci318m19/kb/chapter-21.md"
formerly: [10.3.3]
constants:
  # The grade is 4200 kgf/cm² (411.9 MPa), 60,000 psi or 420 MPa, in whichever unit it is typed.
  grade_from: {SI: 411.6 MPa, US: 59700 psi}
  grade_to: {SI: 420 MPa, US: 60920 psi}
for: beam
defines:
  eps_ty: {value: 0.002 if grade_from <= fy <= grade_to else fy / Es, symbol: εty, meaning: Yield strain}
examples:
  - {name: below the common grade, given: {Es: 200000, fy: 411}, expect: {eps_ty: 0.002055}}
  - {name: the common grade at its least, given: {Es: 200000, fy: 411.6}, expect: {eps_ty: 0.002}}
  - {name: the common grade at its most, given: {Es: 200000, fy: 420}, expect: {eps_ty: 0.002}}
  - {name: above the common grade, given: {Es: 200000, fy: 420.84}, expect: {eps_ty: 0.0021042}}
  - {name: below the common grade, units: US, given: {Es: 29000000, fy: 59600}, expect: {eps_ty: 0.0020552}}
  - {name: the common grade at its least, units: US, given: {Es: 29000000, fy: 59700}, expect: {eps_ty: 0.002}}
  - {name: the common grade at its most, units: US, given: {Es: 29000000, fy: 60920}, expect: {eps_ty: 0.002}}
  - {name: above the common grade, units: US, given: {Es: 29000000, fy: 61042}, expect: {eps_ty: 0.0021049}}
