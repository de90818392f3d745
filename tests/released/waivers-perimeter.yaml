format: 1
waivers:
- beam: P
  clause: 9.7.3.2
  subject: t:start
  reason: Accepted as built.
  who: Engineer of record
  inputs: 04a0269bd681b4dd2903
- beam: P
  clause: 9.7.3.2
  subject: t:end
  reason: Accepted as built.
  who: Engineer of record
  inputs: 04a0269bd681b4dd2903
