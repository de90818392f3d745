clause: 5.3.3
title: Reduced load factor on live load
kind: definition
summary: The factor on companion live load may be halved, on request, outside garages, assembly areas and heavily loaded floors.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-05.md
for: beam
defines:
  f_live: {value: 0.5 if reduced_live_load else 1.0, meaning: Factor on companion live load}
examples:
  - {name: by default, given: {reduced_live_load: false}, expect: {f_live: 1}}
  - {name: on request, given: {reduced_live_load: true}, expect: {f_live: 0.5}}
