clause: moment-between-rows
title: Moment between the given rows
kind: requirement
summary: >-
  A shear that goes straight from one row to the next implies a parabola of moment. The beam is audited again under
  that moment, and a check that holds only for the straight line is undecided.
for: finding
let:
  stands:
    value: status in ('fail', 'undecided') or implied_status not in ('fail', 'undecided')
    meaning: The verdict holds under the implied moment too
require: stands
unmet: undecided
says: The shear implies a greater moment between the given rows, under which the verdict would be "{implied_status}".
review: Give the forces at closer stations.
examples:
  - {name: it passes either way, given: {status: pass, implied_status: pass}, expect: pass}
  - {name: it fails only under the parabola, given: {status: pass, implied_status: fail}, expect: undecided}
  - {name: it arises only then, given: {status: not_applicable, implied_status: undecided}, expect: undecided}
  - {name: it fails either way, given: {status: fail, implied_status: fail}, expect: pass}
  - {name: it is undecided already, given: {status: undecided, implied_status: fail}, expect: pass}
