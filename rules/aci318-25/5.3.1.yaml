amends: 5.3.1
summary: As in 318-19, but snow is a strength-level load and takes lower factors.
confirmed: text
source: wilterwhite/ingeo-structures, docs/aci 318-25/summaries/chapter_05_Cargas/05_03_Combinaciones.md
defines:
  U_b: 1.2 * D + 1.6 * L + either(0.5 * Lr, 0.3 * S, 0.5 * R)
  U_c: 1.2 * D + either(1.6 * Lr, S, 1.6 * R) + either(f_live * L, 0.5 * both_ways(W))
  U_d: 1.2 * D + both_ways(W) + f_live * L + either(0.5 * Lr, 0.3 * S, 0.5 * R)
  on_snow: 0.15
examples:
  - name: roof load leads
    given: {D: 100, L: 60, Lr: 30, S: 20, R: 10, W: -40, E: -50, f_live: 1, Ev: 0}
    expect: {U_a: 140, U_b: 231, U_c: 228, U_d: 235, U_e: 233, U_f: 130, U_g: 140, U: 235, U_doubled_E: 283}
  - name: snow and wind lead
    given: {D: 100, L: 10, Lr: 5, S: 40, R: 10, W: 90, E: 20, f_live: 0.5, Ev: 0}
    expect: {U_a: 140, U_b: 148, U_c: 205, U_d: 227, U_e: 151, U_f: 180, U_g: 110, U: 227, U_doubled_E: 171}
  - name: rain leads
    given: {D: 100, L: 20, Lr: 5, S: 10, R: 30, W: 0, E: 0, f_live: 0.5, Ev: 0}
    expect: {U_a: 140, U_b: 167, U_c: 178, U_d: 145, U_e: 131.5, U_f: 90, U_g: 90, U: 178, U_doubled_E: 131.5}
  - {name: snow beside earthquake, given: {}, expect: {on_snow: 0.15}}
