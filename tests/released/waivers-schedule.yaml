format: 1
waivers:
- {beam: B2, clause: 9.7.2.2, subject: 'span:1:t', reason: Accepted., who: EOR, inputs: 9d093c14184dbfe28dbd}
- {beam: B2, clause: 9.7.2.2, subject: 'span:2:t', reason: Accepted., who: EOR, inputs: 9d093c14184dbfe28dbd}
- {beam: B2, clause: 9.7.3.2, subject: 'u:end', reason: Accepted., who: EOR, inputs: 53ee74afb77c267c4dff}
