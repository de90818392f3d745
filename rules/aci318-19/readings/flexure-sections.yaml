clause: flexure-sections
title: Sections checked in flexure
kind: definition
summary: >-
  Each length over which the bars do not change is checked once for each face that is in tension there, at the greatest
  moment in that length.
for: beam
defines:
  sections: {value: "flexure_sections(steel, forces)", meaning: The sections in flexure}
examples:
  - {name: no forces, given: {}, expect: {sections: unknown}}
