clause: 9.7.3.5(terms)
title: Terms for bars terminated in a tension zone
kind: definition
summary: >-
  The terms that 9.7.3.5 uses. Vu, φVn and the steel required are taken at the bar's real end, on its worse side. The excess
  stirrups are the least along three quarters of d, measured back from that end.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-09.md
parts:
  - for: bar_end
    defines:
      in_tension_zone: {value: in_clear_span and in_tension, meaning: The end lies in a clear span on a face in tension}
  - for: bar_end
    where: in_tension_zone
    let:
      shape: {value: span.sagging if face == 'bottom' else span.hogging, meaning: The concrete section}
      As_bending:
        value: steel_required(Mu / phi_tension, d_continuing, shape, materials)
        symbol: As,M
        meaning: Steel required for the moment
      Av_s_spare:
        value: min(segment.Av / segment.s - segment.Av_s_required for segment in behind_end)
        symbol: (Av/s)excess
        meaning: Stirrups behind the end beyond what shear and torsion need
    defines:
      # A segment is a length of beam over which the bars and the stirrups do not change.
      at_end: {value: "segments_at_end(steel, search)", meaning: The beam on each side of the end}
      l_behind: {value: 0.75 * d, symbol: ℓ, meaning: Length behind the end that the excess stirrups must cover}
      behind_end: {value: "segments_behind_end(steel, search, l_behind)", meaning: The beam along that length}
      Vu: {value: max(segment.Vu for segment in at_end), meaning: Factored shear at the end}
      phi_Vn: {value: min(segment.phi_Vn for segment in at_end), symbol: φVn, meaning: Design shear strength at the end}
      As_required:
        value: As_bending + Nt / (phi_tension * fy_design)
        symbol: As,req
        meaning: Tension steel required at the end
      s: {value: max(segment.s for segment in behind_end), meaning: Widest stirrup spacing behind the end}
      Av_excess:
        # With no stirrups, s is infinite.
        value: s * Av_s_spare if s < inf else 0
        symbol: Av,excess
        meaning: Stirrup area in each spacing beyond what shear and torsion need
      beta_b: {value: As_stopped / (As_stopped + As_continuing), symbol: βb, meaning: Share of the tension steel that stops}
examples:
  - {name: in a support, given: {in_clear_span: false, in_tension: true}, expect: {in_tension_zone: false}}
  - name: the worst of the probes
    given: {in_clear_span: true, in_tension: true, d: 540, As_stopped: 500, As_continuing: 1500, at_end: [{Vu: 150,
      phi_Vn: 260}, {Vu: 140, phi_Vn: 200}], behind_end: [{Av: 142, s: 100, Av_s_required: 0.6}, {Av: 142, s: 200,
      Av_s_required: 0.3}]}
    expect: {Vu: 150, phi_Vn: 200, s: 200, Av_excess: 82, l_behind: 405, beta_b: 0.25}
  - name: no probes outside a tension zone
    given: {in_clear_span: true, in_tension: false, d: 540}
    expect: {l_behind: unknown}
  - name: no stirrups behind the end
    given: {in_clear_span: true, in_tension: true, behind_end: [{Av: 0, s: inf, Av_s_required: 0}]}
    expect: {Av_excess: 0}
  - name: steel needed under sagging
    given: &si {in_clear_span: true, in_tension: true, beam.fc: 28, beam.fy: 420, beam.frame: none, span.bw: 300,
      span.h: 600, span.hf: 120, span.b_effective: 1200, span.centroid: 220, d_continuing: 540, Mu: 150, face: bottom,
      Nt: 0}
    expect: {As_required: 742.37}
  - {name: under hogging with axial tension, given: {<<: *si, face: top, Nt: 20}, expect: {As_required: 819.81}}
