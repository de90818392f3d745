clause: 25.3.5
title: Crossties
kind: definition
summary: >-
  A crosstie has a seismic hook at one end and at least a 90-degree hook at the other. It holds a bar against buckling
  only if the 90-degree ends of successive crossties alternate.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md"
for: stirrup_zone
let:
  ties: {value: crossties + 1 if odd_leg and alternation_given else crossties, symbol: n, meaning: Legs that are crossties}
  crossties_hold: {value: ties == 0 or crosstie_hook > 90 or crossties_alternate, meaning: The crossties hold bars}
defines:
  legs_holding:
    value: leg_places if crossties_hold else min(leg_places, legs - ties)
    symbol: nlegs
    meaning: Legs that can hold a bar against buckling
examples:
  - {name: overlapping hoops, given: {legs: 4, leg_places: 4, crossties: 0, odd_leg: false, crosstie_hook: 90}, expect: {legs_holding: 4}}
  - name: crossties that alternate
    given: &si {odd_leg: false, legs: 5, leg_places: 5, crossties: 3, crosstie_hook: 90, crossties_alternate: true}
    expect: {legs_holding: 5}
  - {name: all one way, given: {<<: *si, crossties_alternate: false}, expect: {legs_holding: 2}}
  - name: seismic hooks at both ends
    given: {<<: *si, crosstie_hook: 135, crossties_alternate: false}
    expect: {legs_holding: 5}
  - {name: too few bars for the hoops, given: {<<: *si, legs: 7, leg_places: 3, crossties_alternate: false}, expect: {legs_holding: 3}}
  - name: an odd leg is a crosstie
    given: &odd {<<: *si, legs: 3, leg_places: 3, crossties: 0, odd_leg: true, alternation_given: true, crossties_alternate: false}
    expect: {legs_holding: 2}
  - {name: which is taken to alternate, given: {<<: *odd, alternation_given: false}, expect: {legs_holding: 3}}
