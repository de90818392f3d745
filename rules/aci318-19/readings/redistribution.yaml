clause: redistribution
title: Moment redistribution
kind: definition
summary: >-
  The greatest elastic hogging at a support is lowered by the percentage asked for. Each arrangement of load that would
  exceed the lowered moment is cut to it, and its span moments and shears follow by statics; the others stay elastic.
  Under sway the end moments carry the storey's shear, so what one end sheds in hogging the other takes up in sagging.
parts:
  - for: beam
    where: asks_to_redistribute
    defines:
      eased_sections:
        value: find_eased_sections(steel, forces, U, Ec, elastic_structure)
        meaning: The sections whose moment is redistributed
  - for: beam
    where: asks_to_redistribute
    assumes: >-
      hogging is redistributed only in the arrangements of load that exceed the lowered moment, and any column is
      designed for the moments that result
examples:
  - {name: asked for, given: {asks_to_redistribute: true}, expect: {eased_sections: unknown, assumes: true}}
  - {name: not asked for, given: {asks_to_redistribute: false}, expect: {eased_sections: unknown, assumes: false}}
