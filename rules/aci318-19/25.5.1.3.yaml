clause: 25.5.1.3
title: Noncontact lap splices
kind: requirement
summary: Lapped bars that do not touch may be only a little apart.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.14.2.3]
constants:
  most_offset: {SI: 150 mm, US: 6 in}
parts:
  - for: lap
    defines:
      offset_most: {value: "min(l_lap / 5, most_offset)", symbol: smax, meaning: Greatest distance between the lapped bars}
  - for: lap
    applies:
      - {if: offset > 0, else: the bars touch}
      - {if: declared or is_splice, else: each bar ends soundly without the other}
      - {if: declared or not anchored_apart, else: each group is developed past its own face of the support}
    require: offset <= offset_most
    says: "In the lap of {the_bars}, the bars are {offset} apart. They may be at most {offset_most} apart."
examples:
  - {name: the greatest offset, given: {declared: true, l_lap: 1200, offset: 150}, expect: pass}
  - {name: too far apart, given: {declared: true, l_lap: 1200, offset: 150.3}, expect: fail}
  - {name: the greatest offset, units: US, given: {declared: true, l_lap: 48, offset: 6}, expect: pass}
  - {name: too far apart, units: US, given: {declared: true, l_lap: 48, offset: 6.012}, expect: fail}
  - {name: a fifth of a short lap, given: {declared: true, l_lap: 500, offset: 100.2}, expect: {status: fail, capacity: 100}}
  - {name: bars in contact, given: {declared: true, l_lap: 500, offset: 0}, expect: not_applicable}
  - {name: a handover between levels, given: {declared: false, is_splice: true, l_lap: 1200, offset: 198,
    anchored_apart: false}, expect: fail}
  - {name: each is anchored in the support, given: {declared: false, is_splice: true, offset: 198, anchored_apart: true}, expect: not_applicable}
  - {name: a chance overlap there, given: {declared: false, is_splice: false, offset: 198}, expect: not_applicable}
