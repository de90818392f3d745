clause: 25.4.4
title: Development of headed bars
kind: requirement
summary: This edition revised the length of a headed bar, and no source for it was found, so every head needs an engineer's review.
confirmed: recalled
formerly: ["12.6", 12.6.1, 12.6.2]
parts:
  - for: hook
    defines:
      ldt: {undecided: "this edition's equation for headed bars, which is not encoded", type: length}
  - for: bar_group
    where: headed
    require: False
    unmet: undecided
    review: Check the headed bars against 25.4.4 of this edition, which these rules do not encode.
examples:
  - {name: a headed bar, for: bar_group, given: {headed: true}, expect: undecided}
  - {name: no head, for: bar_group, given: {headed: false}, expect: not_applicable}
  - {name: its length is not known, for: hook, given: {head: true}, expect: {ldt: unknown}}
