clause: 24.2.3.6
title: Effective moment of inertia of a continuous span
kind: definition
summary: A continuous span may take the mean of the inertias at its critical sagging and hogging sections.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [9.5.2.4]
for: service_state
defines:
  hogging_ends: {value: count(end.face == 'top' for end in ends), symbol: n, meaning: Number of ends that hog}
  Ie_ends: {value: sum(end.Ie for end in ends), symbol: "ΣIe,end", meaning: Sum of the inertias at those ends}
  Ie_mean:
    value: (critical.Ie + Ie_ends / hogging_ends) / 2 if hogging_ends > 0 else critical.Ie
    symbol: Ie,mean
    meaning: Mean of the sagging and hogging inertias
examples:
  - name: both ends continuous
    units: US
    given: {critical.Ie: 34412, ends: [{face: top, Ie: 24257}, {face: top, Ie: 24257}]}
    expect: {Ie_mean: 29334}
  - {name: one end, given: {critical.Ie: 5000, ends: [{face: top, Ie: 3000}]}, expect: {Ie_mean: 4000}}
  - name: two ends that differ
    given: {critical.Ie: 5000, ends: [{face: top, Ie: 3000}, {face: top, Ie: 2000}]}
    expect: {hogging_ends: 2, Ie_mean: 3750}
  - {name: a simple span, given: {critical.Ie: 5000, ends: []}, expect: {Ie_mean: 5000}}
