clause: theoretical-cutoff
title: Theoretical cutoff point
kind: definition
summary: >-
  A bar is no longer needed where Mu falls to the design strength of the bars that run on past its end. With no such bars,
  that is the point of inflection. A bar that ends close to a cantilever's tip is taken to end at the tip. The
  search is bounded, so that a beam with very many groups of bars is still quick. Past the bounds it takes a bar to be needed
  for longer, which is on the safe side.
constants:
  tip: {SI: 100 mm, US: 4 in}
  half: 0.5
  steps: 16
  groups: 320
  groups_in_all: 1500
parts:
  - for: beam
    defines:
      free_end_length: {value: tip, meaning: Length at a cantilever's tip that counts as its free end}
      replacing_share: {value: half, meaning: Share of a group's area with which as many lapped bars replace it}
      cutoff_steps: {value: steps, meaning: Most steps in which one length in tension is searched}
      cutoff_groups: {value: groups, meaning: Most other groups of bars that those steps hold between them}
      cutoff_groups_in_all: {value: groups_in_all, meaning: "The same for a whole bar, beyond which it is taken to be needed"}
      ends: {value: "bar_ends(layout, forces)", meaning: Both ends of every bar group}
  - for: bar_end
    defines:
      # Going inward from the bar's end, the first point at which Mu exceeds φMn of the other bars there (remainders).
      cutoff:
        value: theoretical_cutoff(search, (bars.phi_Mn for bars in remainders))
        meaning: Where the bar ceases to be needed
      has_cutoff:
        value: not ends_in_lap and cutoff.needed and not cutoff.at_support_face
        meaning: The bar ceases to be needed before it reaches a lap or a support
      anchored:
        value: in_monolithic_support and embedded.developed
        meaning: The bar is developed in the support that it ends in
  - for: bar_end
    where: in_monolithic_support
    defines:
      embedded: {value: "anchorage_in_support(steel, search)", meaning: The bar beyond the support's face}
examples:
  - {name: the free end, for: beam, expect: {free_end_length: 100}}
  - {name: the free end, for: beam, units: US, expect: {free_end_length: 4}}
  - name: the bounds
    for: beam
    expect: {replacing_share: 0.5, cutoff_steps: 16, cutoff_groups: 320, cutoff_groups_in_all: 1500}
  - name: an ordinary cutoff
    given: &cut {ends_in_lap: false, cutoff.needed: true, cutoff.at_support_face: false, in_monolithic_support: false}
    expect: {has_cutoff: true, anchored: false, embedded: unknown}
  - {name: handed over in a lap, given: {<<: *cut, ends_in_lap: true}, expect: {has_cutoff: false}}
  - {name: never needed, given: {<<: *cut, cutoff.needed: false}, expect: {has_cutoff: false}}
  - {name: needed at the face, given: {<<: *cut, cutoff.at_support_face: true}, expect: {has_cutoff: false}}
  - {name: developed in a column, given: {in_monolithic_support: true, embedded.developed: true}, expect: {anchored: true}}
  - {name: short in a column, given: {in_monolithic_support: true, embedded.developed: false}, expect: {anchored: false}}
  - {name: no embedment without the bars, given: {in_monolithic_support: true, beam.steel: unknown}, expect: {embedded: unknown}}
