clause: moment-between-rows
title: Moment between the given rows
kind: requirement
summary: >-
  A shear that goes straight from one row to the next implies a parabola of moment. The beam is audited again under
  that moment, and a check that holds only for the straight line is undecided.
for: finding
require: status in ('fail', 'undecided') or implied_status not in ('fail', 'undecided')
unmet: undecided
says: >-
  With the moments straight between rows, the verdict is {status}. Under the moments that the shear implies there, it
  is {implied_status}.
review: The shear implies a greater moment between the given rows, under which this would not pass.
examples:
  - {name: it passes either way, given: {status: pass, implied_status: pass}, expect: pass}
  - {name: it fails only under the parabola, given: {status: pass, implied_status: fail}, expect: undecided}
  - {name: it arises only then, given: {status: not_applicable, implied_status: undecided}, expect: undecided}
  - {name: it fails either way, given: {status: fail, implied_status: fail}, expect: pass}
  - {name: it is undecided already, given: {status: undecided, implied_status: fail}, expect: pass}
