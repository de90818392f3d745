clause: 9.7.3.7
title: Bars bent across the web
kind: requirement
summary: >-
  A bar may be anchored by bending it over to the far face. By the commentary, it counts toward the extension past its cutoff
  only as far as mid-depth.
confirmed: text
formerly: [12.10.1]
parts:
  - for: bar_end
    defines:
      run_bent: {value: to_mid_depth if bent else 0, symbol: ℓbent, meaning: What a bend adds to the extension}
  - for: bent_bar
    applies:
      - {if: has_bent_bars, else: no bar is bent across the web}
    require: bar.run >= bar.ld
    says: "{the_bars} run {bar.run} past their theoretical cutoff, bend included. They need {bar.ld}."
examples:
  - {name: a bend counts to mid-depth, for: bar_end, given: {bent: true, to_mid_depth: 240}, expect: {run_bent: 240}}
  - {name: a straight end, for: bar_end, given: {bent: false}, expect: {run_bent: 0}}
  - {name: just developed, for: bent_bar, given: {beam.has_bent_bars: true, bar.run: 900, bar.ld: 900}, expect: pass}
  - {name: just short, for: bent_bar, given: {beam.has_bent_bars: true, bar.run: 899, bar.ld: 900}, expect: fail}
  - {name: no bent bars, for: bent_bar, given: {beam.has_bent_bars: false}, expect: not_applicable}
