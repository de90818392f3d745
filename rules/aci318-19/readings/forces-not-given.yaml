clause: forces-not-given
title: Span that the given forces describe only in part
kind: requirement
summary: Nothing passes along such a span, and the only failure that stands is one at a section whose forces are given.
for: finding
where: in_partial_span
let:
  stands:
    value: status in ('undecided', 'not_applicable') or (status == 'fail' and at_described_section)
    meaning: The verdict holds whatever the missing forces are
require: stands
unmet: undecided
says: No forces are given from {x_gap_start} to {x_gap_end}, and this check may depend on them.
review: Give forces that reach both support faces.
examples:
  - {name: a pass, given: &pass {in_partial_span: true, status: pass, at_described_section: true}, expect: undecided}
  - {name: an advisory, given: {<<: *pass, status: advisory}, expect: undecided}
  - {name: a failure under given forces, given: {<<: *pass, status: fail}, expect: pass}
  - {name: any other failure, given: {<<: *pass, status: fail, at_described_section: false}, expect: undecided}
  - {name: already undecided, given: {<<: *pass, status: undecided}, expect: pass}
  - {name: a check that does not apply, given: {<<: *pass, status: not_applicable}, expect: pass}
  - {name: the whole span is described, given: {<<: *pass, in_partial_span: false}, expect: not_applicable}
