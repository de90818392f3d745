clause: moment-sign
title: The sign of given moments
kind: definition
summary: >-
  Given moments are read with sagging positive. Where they bend a span as an upward load would, that may be true, as in a
  ground beam. It may also come from the opposite convention, or from a member that is turned upside down, so the beam says so.
constants:
  k_plain: {value: 0.05, meaning: Share of the span's greatest shear times its length from which an upward bend is plain to see}
parts:
  - for: span
    where: forces_given and not cantilever
    defines:
      M_hanging: {value: "free_moment(forces, place)", symbol: Mo, meaning: How far the moment at midspan hangs below its chord}
      M_scale: {value: "greatest_span_shear(forces, place) * ln", symbol: Vu ℓn, meaning: Greatest shear times the clear span}
  - for: span
    where: forces_given and not cantilever and M_hanging < -k_plain * M_scale
    assumes: >-
      {the_span} is loaded upward, as its given moments show with sagging positive; if it is not, their sign or the member's
      axes are reversed
examples:
  - name: an upward load
    given: &si {beam.forces_given: true, cantilever: false, M_hanging: -50.1, M_scale: 1000}
    expect: {assumes: true}
  - {name: too slight to tell, given: {<<: *si, M_hanging: -50}, expect: {assumes: false}}
  - {name: a downward load, given: {<<: *si, M_hanging: 300}, expect: {assumes: false}}
  - {name: loads carry their own sign, given: {<<: *si, beam.forces_given: false}, expect: {assumes: false}}
  - {name: a cantilever, given: {<<: *si, cantilever: true}, expect: {assumes: false}}
  - {name: the moments wait for the rows, given: &rows {beam.forces_given: true, cantilever: false}, expect: {M_hanging: unknown}}
  - {name: loads have none, given: {<<: *rows, beam.forces_given: false}, expect: {M_hanging: unknown}}
  - {name: nor has a cantilever, given: {<<: *rows, cantilever: true}, expect: {M_hanging: unknown}}
