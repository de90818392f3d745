clause: joints-not-covered
title: Which of this edition's new unchecked clauses could matter
kind: definition
summary: >-
  Breakout can matter only where bars end in a column or a wall, and the far face of the core only where they are hooked or
  headed there. Chapter 18 already checks the far face in intermediate and special frames.
parts:
  - for: termination
    where: in_joint and ends_in != 'straight' and not seismic_joints
    bears_on: 15.7.3.2
  - for: termination
    where: in_joint
    bears_on: 25.4.11
  - for: beam
    where: has_axial_force and any(not span.light_compression for span in spans)
    bears_on: 21.2.2.3
examples:
  - name: a hook in a column
    for: termination
    given: &hook {beam.seismic_joints: false, in_joint: true, ends_in: hook}
    expect: {bears_on: [15.7.3.2, 25.4.11]}
  - {name: in a special frame, for: termination, given: {<<: *hook, beam.seismic_joints: true}, expect: {bears_on: [25.4.11]}}
  - {name: a straight bar, for: termination, given: {<<: *hook, ends_in: straight}, expect: {bears_on: [25.4.11]}}
  - {name: on a bearing, for: termination, given: {<<: *hook, in_joint: false}, expect: {bears_on: []}}
  - name: heavy compression
    for: beam
    given: &pressed {has_axial_force: true, spans: [{light_compression: false}]}
    expect: {bears_on: [21.2.2.3]}
  - {name: light compression, for: beam, given: {<<: *pressed, spans: [{light_compression: true}]}, expect: {bears_on: []}}
  - {name: no axial force, for: beam, given: {<<: *pressed, has_axial_force: false}, expect: {bears_on: []}}
