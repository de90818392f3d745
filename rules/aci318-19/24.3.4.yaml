clause: 24.3.4
title: Reinforcement in a flange in tension
kind: requirement
summary: >-
  Top bars that are not over the web lie within the effective flange width, and within a tenth of the clear span. Where the
  tenth governs, the outer flange needs bars of its own, which belong to the slab and are not checked.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-24.md
formerly: [10.6.6]
parts:
  - for: flange_bars
    let:
      b_most: {value: "min(span.b_effective, span.ln / 10)", symbol: bmax, meaning: Width that the bars may spread over}
    require:
      all_of:
        width: spread <= b_most
        depth: below_top <= span.hf
    says: >-
      {the_bars} spread over {spread}, and reach {below_top} below the top. They must lie within {b_most}, and inside the flange,
      which is {span.hf} thick.
  - for: layer
    where: face == 'top' and maybe_in_tension and span.flange != 'none' and span.ln / 10 < span.b_effective
    assumes: where the flange is in tension, the slab has at least shrinkage and temperature steel along the beam (24.3.4)
