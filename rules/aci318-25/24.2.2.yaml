amends: 24.2.2
summary: As in 318-19, but the span of a cantilever is twice its clear projection.
confirmed: text
source: Table 24.2.2 of the inch-pound edition, and its note on cantilevers
let:
  l: (2 if of.span.cantilever else 1) * of.span.span_length
examples:
  - name: a cantilever
    given: &si {limit_applies: true, limit: live, of.span.span_length: 1800, of.span.cantilever: true, delta: 10}
    expect: {status: pass, capacity: 10}
  - {name: a span, given: {<<: *si, of.span.cantilever: false}, expect: {status: fail, capacity: 5}}
