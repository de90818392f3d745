clause: 5.3.1
title: Load combinations
kind: definition
summary: Service loads are factored and combined; wind and earthquake act either way, and the worst result governs.
confirmed: secondary
source: Ninjaa009/ACI318-19, chapters/chapter-05.md
formerly: [9.2.1]
constants:
  dead_in_e: {value: 1.2, meaning: Factor on dead load in combination (e)}
  dead_in_g: {value: 0.9, meaning: Factor on dead load in combination (g)}
for: beam
defines:
  U_a: {value: 1.4 * D, meaning: Combination (a)}
  U_b: {value: "1.2 * D + 1.6 * L + 0.5 * either(Lr, S, R)", meaning: Combination (b)}
  U_c:
    value: 1.2 * D + 1.6 * either(Lr, S, R) + either(f_live * L, 0.5 * both_ways(W))
    meaning: Combination (c)
  U_d: {value: "1.2 * D + both_ways(W) + f_live * L + 0.5 * either(Lr, S, R)", meaning: Combination (d)}
  U_e: {value: dead_in_e * D + Ev + both_ways(E) + f_live * L + on_snow * S, meaning: Combination (e)}
  U_f: {value: 0.9 * D + both_ways(W), meaning: Combination (f)}
  U_g: {value: dead_in_g * D - Ev + both_ways(E), meaning: Combination (g)}
  on_snow: {value: 0.2, meaning: Factor on snow beside earthquake}
  U: {value: "either(U_a, U_b, U_c, U_d, U_e, U_f, U_g)", meaning: Every combination}
examples:
  - name: roof load leads
    given: {D: 100, L: 60, Lr: 30, S: 20, R: 10, W: -40, E: -50, f_live: 1, Ev: 0}
    expect: {U_a: 140, U_b: 231, U_c: 228, U_d: 235, U_e: 234, U_f: 130, U_g: 140, U: 235}
  - name: snow and wind lead
    given: {D: 100, L: 10, Lr: 5, S: 40, R: 10, W: 90, E: 20, f_live: 0.5, Ev: 0}
    expect: {U_a: 140, U_b: 156, U_c: 229, U_d: 235, U_e: 153, U_f: 180, U_g: 110, U: 235}
  - name: rain leads
    given: {D: 100, L: 20, Lr: 5, S: 10, R: 30, W: 0, E: 0, f_live: 0.5, Ev: 0}
    expect: {U_a: 140, U_b: 167, U_c: 178, U_d: 145, U_e: 132, U_f: 90, U_g: 90, U: 178}
  - name: the vertical earthquake adds to dead load, and takes from it
    given: {D: 100, L: 10, S: 0, E: 50, f_live: 1, Ev: 30}
    expect: {U_e: 210, U_g: 110}
