clause: lift-off
title: Uplift at a bearing
kind: requirement
summary: >-
  A simple bearing cannot pull. If a combination lifts the beam off one, the analysis no longer describes the beam,
  unless the bearing is declared held down.
parts:
  - for: beam
    where: has_bearing
    defines:
      lifting_bearings: {value: "find_lifting_bearings(forces, U)", meaning: The bearings that are pulled up}
  - for: lifting_bearing
    require: held_down
    says: >-
      The beam pulls up on bearing {support}, which {'is' if held_down else 'is not'} declared held down.
    unmet: undecided
    review: >-
      It may tip. Add weight or shorten the overhang; or anchor it for the uplift and
      write `held_down: true`.
  - for: lifting_bearing
    where: held_down and not forces_given
    assumes: bearing {support} is anchored for a factored uplift of {uplift}, under {combination}
  - for: lifting_bearing
    where: held_down and forces_given
    assumes: bearing {support} is anchored for the uplift that the given forces show
examples:
  - {name: free to lift, given: {support: A, held_down: false, beam.forces_given: false}, expect: {status: undecided, assumes: false}}
  - {name: held down, given: {held_down: true, beam.forces_given: false}, expect: {status: pass, assumes: true}}
  - {name: under given forces, given: {held_down: true, beam.forces_given: true}, expect: {status: pass, assumes: true}}
  - {name: no forces, for: beam, given: {has_bearing: true}, expect: {lifting_bearings: unknown}}
  - {name: no bearing, for: beam, given: {has_bearing: false}, expect: {lifting_bearings: unknown}}
