clause: theoretical-cutoff
title: Theoretical cutoff point
kind: definition
summary: >-
  A bar is no longer needed where Mu falls to the design strength of the bars that run on past its end. With no such bars,
  that is the point of inflection. A bar that ends close to a cantilever's tip is taken to end at the tip.
constants:
  tip: {SI: 100 mm, US: 4 in}
parts:
  - for: beam
    defines:
      free_end_length: {value: tip, meaning: Length at a cantilever's tip that counts as its free end}
      ends: {value: "bar_ends(layout, forces)", meaning: Both ends of every bar group}
  - for: bar_end
    defines:
      cutoff:
        value: theoretical_cutoff(search, (r.phi_Mn for r in remainders))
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
