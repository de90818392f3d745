format: 1
waivers:
- {beam: B2, clause: 9.7.2.2, subject: 'span:2:t', reason: Accepted., who: EOR, inputs: 1d8a972919d3f126b6a8}
- {beam: B2, clause: 9.7.3.2, subject: 'u:end', reason: Accepted., who: EOR, inputs: d4caaf93787d4f2f58c5}
- {beam: B2, clause: 9.7.3.3, subject: 'u:end', reason: Accepted., who: EOR, inputs: 02aac9a82092cebb35c6}
