clause: 6.6.3.1.1
title: Moments of inertia for elastic analysis
kind: definition
summary: At factored load, cracking leaves a beam with a smaller share of its gross stiffness than a column or a wall.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-06.md
formerly: [10.10.4.1]
constants:
  of_beams: 0.35
  of_columns: 0.70
  of_walls: {value: 0.70, meaning: An uncracked wall; a cracked one keeps half of this}
for: restraint
defines:
  I_share_beam: {value: of_beams, symbol: kb, meaning: Share of Ig that the beam keeps}
  I_share: {value: of_walls if wall else of_columns, symbol: kc, meaning: Share of Ig that the support keeps}
examples:
  - {name: a column, given: {wall: false}, expect: {I_share: 0.7, I_share_beam: 0.35}}
  - {name: a wall, given: {wall: true}, expect: {I_share: 0.7}}
