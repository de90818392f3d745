amends: 9.7.6.2.2
summary: Stirrups that are needed must be close enough along the beam, and twice as close under high shear.
confirmed: secondary
source: "hhpadma/rc_beam_design, beam_design/codes/aci318/shear/reinforcement.py (inch-pound only)"
require: s <= s_max
says: The stirrups are {s} apart. The limit is {s_max}, since Vs = {Vs_required} is required (it halves above {Vs_high}).
examples:
  - name: legs may be far apart across a wide beam
    given: &si {beam.fc: 25, needs_stirrups: true, zone.present: true, bw: 1200, d: 500, Vs_required: 200, s: 250}
    expect: pass
  - {name: too far apart along it, given: {<<: *si, s: 250.5}, expect: fail}
