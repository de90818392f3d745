format: 1
waivers:
- {beam: B2, clause: 9.7.3.2, subject: 'u:end', reason: Accepted., who: EOR, inputs: 3f187297eaf40c06c3f6}
- {beam: B2, clause: 9.7.3.3, subject: 'b:start', reason: Accepted., who: EOR, inputs: 6939ffec70f1d61e25c4}
- {beam: B2, clause: 9.7.3.5, subject: 'u:end', reason: Accepted., who: EOR, inputs: a3d506546245d75432cb}
- {beam: B2, clause: R9.7.6.2.1, subject: 'support:C:left', reason: Accepted., who: EOR, inputs: 1ecde48320ddf4981146}
