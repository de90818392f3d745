clause: 9.9.4.6
title: Continuity of a deep beam's bars at an interior support
kind: requirement
summary: >-
  The top bars run on into the next span, and the bottom bars run on or are spliced. Where only some do, an engineer
  must say whether they are enough for the ties.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
formerly: [12.11.4, 12.12.4]
for: support_face
where: deep_here and not at_beam_end
let:
  top_continuous:
    meaning: The top bars are continuous, or never in tension
    cases:
      - {if: not hogs or As_top_on >= As_top_here > 0, then: true}
      - {if: As_top_on > 0, then: {undecided: a strut-and-tie check of the top bars that run on}}
      - {else: false}
  bottom_continuous:
    meaning: The bottom bars are continuous or spliced, or never in tension
    cases:
      - {if: not span_sags or As_bottom_on >= As_bottom_here > 0, then: true}
      - {if: As_bottom_on > 0, then: {undecided: a strut-and-tie check of the bottom bars that run on}}
      - {else: false}
require:
  all_of: {top: top_continuous, bottom: bottom_continuous}
says: >-
  Of the top steel of {As_top_here}, {As_top_on} runs on into the next span. Of the bottom steel of
  {As_bottom_here}, {As_bottom_on} runs on or is spliced. All that is in tension must.
examples:
  - name: all run on
    given: &si {deep_here: true, at_beam_end: false, hogs: true, span_sags: true, As_top_here: 900, As_top_on: 900,
      As_bottom_here: 600, As_bottom_on: 600}
    expect: pass
  - {name: some top bars stop, given: {<<: *si, As_top_on: 899}, expect: undecided}
  - {name: all top bars stop, given: {<<: *si, As_top_on: 0}, expect: fail}
  - {name: no top bars, given: {<<: *si, As_top_on: 0, As_top_here: 0}, expect: fail}
  - {name: no hogging, given: {<<: *si, As_top_on: 0, hogs: false}, expect: pass}
  - {name: some bottom bars stop, given: {<<: *si, As_bottom_on: 599}, expect: undecided}
  - {name: all bottom bars stop, given: {<<: *si, As_bottom_on: 0}, expect: fail}
  - {name: no bottom bars, given: {<<: *si, As_bottom_on: 0, As_bottom_here: 0}, expect: fail}
  - {name: no sagging, given: {<<: *si, As_bottom_on: 0, span_sags: false}, expect: pass}
  - {name: an end support, given: {<<: *si, at_beam_end: true}, expect: not_applicable}
  - {name: a slender beam, given: {<<: *si, deep_here: false}, expect: not_applicable}
  - {name: all run on, units: US, given: {<<: *si, As_bottom_here: 1, As_bottom_on: 1}, expect: pass}
  - {name: the bottom bars stop, units: US, given: {<<: *si, As_bottom_here: 1, As_bottom_on: 0}, expect: fail}
