clause: 25.7.1.3
title: Anchorage of stirrups
kind: requirement
summary: >-
  Each leg ends in a standard hook round a longitudinal bar, and each bend holds one. Large, strong stirrups also need
  embedment beyond mid-depth. Small stirrups in joists may do without the bar.
confirmed: secondary
source: "Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md (inch-pound only)"
formerly: [12.13.1, 12.13.2, 12.13.2.1, 12.13.2.2, 12.13.2.5, 12.13.3]
constants:
  db_small: {SI: 16 mm, US: 0.63 in}
  db_joist: {SI: 13 mm, US: 0.5 in}
  fyt_mild: {SI: 280 MPa, US: 40000 psi}
  k_embed: {SI: 0.17 MPa^-0.5, US: 0.014 psi^-0.5}
parts:
  - for: stirrup_zone
    applies:
      - {if: in_clear_span, else: the zone lies within a support}
    let:
      # Overlapping hoops may share bars, but each single leg between them needs one of its own.
      single_legs:
        value: crossties + 1 if odd_leg else crossties
        symbol: n1
        meaning: Inner legs that belong to no hoop
      bars_needed: {value: "min(legs, 2 + single_legs)", symbol: nmin, meaning: Bars that the legs need on each face}
    require:
      all_of:
        hook: hook > 0 or shape == 'lapped_u'
        top: top_bars >= bars_needed or (joist and db <= db_joist)
        bottom: bottom_bars >= bars_needed
    says: >-
      The legs of {the_stirrups} must be hooked, and need {bars_needed} bars to hold at the top and at the bottom. Along
      the zone there are at least {top_bars} and {bottom_bars}.
  - for: stirrup_zone
    where: in_clear_span and db > db_small and shape != 'lapped_u' and not mild_stirrups
    let:
      embedment: {value: h / 2 - cover, symbol: ℓe, meaning: Length from mid-depth to the outside of the hook}
      embedment_needed:
        value: k_embed * db * fyt_specified / (lam_bond * root_fc_bond)
        symbol: ℓe,min
        meaning: Minimum embedment
    require: embedment >= embedment_needed
    says: The legs of {the_stirrups} run {embedment} from mid-depth to the outside of the hook. They need {embedment_needed}.
  - for: beam
    defines:
      mild_stirrups: {value: fyt_specified <= grade_allowance * fyt_mild, meaning: The stirrups are of Grade 280 (40) or less}
examples:
  - name: the largest stirrup that a hook alone anchors
    given: &si {beam.joist: false, beam.fyt_specified: 420, beam.lam_bond: 1, beam.root_fc_bond: 5, in_clear_span: true,
      shape: closed, hook: 135, legs: 2, crossties: 0, odd_leg: false, top_bars: 2, bottom_bars: 2, db: 16,
      h: 300, cover: 40}
    expect: pass
  - {name: just larger in a shallow beam, given: {<<: *si, db: 16.032}, expect: fail}
  - {name: a large stirrup with just enough depth, given: {<<: *si, db: 20, h: 651.2}, expect: pass}
  - {name: not quite enough, given: {<<: *si, db: 20, h: 649.9}, expect: fail}
  - {name: large but of mild steel, given: {<<: *si, beam.fyt_specified: 280, db: 20}, expect: pass}
  - {name: just stronger, given: {<<: *si, beam.fyt_specified: 284.9, db: 20}, expect: fail}
  - {name: a joist needs no top bar, given: {<<: *si, beam.joist: true, top_bars: 0, db: 13}, expect: pass}
  - {name: unless its stirrups are larger, given: {<<: *si, beam.joist: true, top_bars: 0, db: 13.026}, expect: fail}
  - {name: lightweight concrete needs more depth, given: {<<: *si, beam.lam_bond: 0.75, db: 20, h: 651.2}, expect: fail}
  - {name: no hooks, given: {<<: *si, hook: 0}, expect: fail}
  - {name: lapped U-bars need none, given: {<<: *si, shape: lapped_u, hook: 0, db: 20}, expect: pass}
  - {name: a hook with no bar in it, given: {<<: *si, top_bars: 1}, expect: fail}
  - {name: a bend with no bar in it, given: {<<: *si, bottom_bars: 1}, expect: fail}
  - {name: inside a support, given: {<<: *si, in_clear_span: false}, expect: not_applicable}
  - name: the largest stirrup that a hook alone anchors
    units: US
    given: &us {beam.joist: false, beam.fyt_specified: 60000, beam.lam_bond: 1, beam.root_fc_bond: 60,
      in_clear_span: true, shape: closed, hook: 135, legs: 2, crossties: 0, odd_leg: false, top_bars: 2,
      bottom_bars: 2, db: 0.63, h: 12, cover: 1.5}
    expect: pass
  - {name: just larger in a shallow beam, units: US, given: {<<: *us, db: 0.63126}, expect: fail}
  - {name: a large stirrup with just enough depth, units: US, given: {<<: *us, db: 0.75, h: 24}, expect: pass}
  - {name: not quite enough, units: US, given: {<<: *us, db: 0.75, h: 23.952}, expect: fail}
  - {name: large but of mild steel, units: US, given: {<<: *us, beam.fyt_specified: 40000, db: 0.75}, expect: pass}
  - {name: just stronger, units: US, given: {<<: *us, beam.fyt_specified: 40700, db: 0.75}, expect: fail}
  - {name: a joist needs no top bar, units: US, given: {<<: *us, beam.joist: true, top_bars: 0, db: 0.5}, expect: pass}
  - name: unless its stirrups are larger
    units: US
    given: {<<: *us, beam.joist: true, top_bars: 0, db: 0.501}
    expect: fail
  - {name: 280 MPa named in psi, units: US, given: {<<: *us, beam.fyt_specified: 40640, db: 0.75}, expect: pass}
  - {name: at the allowance, given: {<<: *si, beam.fyt_specified: 284.48, db: 20}, expect: pass}
  - {name: two hoops round the same bars, given: {<<: *si, legs: 4}, expect: {status: pass, demand: 2}}
  - {name: a third leg needs a third bar, given: {<<: *si, legs: 3, odd_leg: true}, expect: {status: fail, demand: 3}}
  - {name: so does each crosstie, given: {<<: *si, legs: 4, crossties: 2}, expect: {status: fail, demand: 4}}
  - {name: a single leg, given: {<<: *si, legs: 1, odd_leg: true, top_bars: 1, bottom_bars: 1}, expect: pass}
  - {name: five legs on three bars, given: {<<: *si, legs: 5, odd_leg: true, top_bars: 3, bottom_bars: 3}, expect: pass}
