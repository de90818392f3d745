clause: 25.5.2.1
title: Lap splice length in tension
kind: requirement
summary: >-
  A lap is 1.3 development lengths, or one where the steel is lightly stressed and at most half of it is lapped. Between
  two sizes it must also develop the larger bar.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: ["12.15", 12.15.1, 12.15.2, 12.15.3]
constants:
  class_b: 1.3
  least_lap: {SI: 300 mm, US: 12 in}
parts:
  - for: lap
    let:
      ld_larger: {value: max(bar.ld_calculated for bar in bars), symbol: ℓd, meaning: The longer development length}
      ld_smaller:
        value: max(bar.ld_calculated for bar in bars if bar.db <= db_smaller)
        symbol: ℓd
        meaning: Development length of the smaller bar
    defines:
      class_a:
        value: share_lapped <= 0.5 and section.As >= 2 * section.As_required and not in_torsion
        meaning: Class A serves
      l_class_a: {value: "max(ld_larger, least_lap)", symbol: "ℓst,A", meaning: Length of a Class A lap}
      l_class_b: {value: "max(class_b * ld_smaller, l_class_a)", symbol: "ℓst,B", meaning: Length of a Class B lap}
      l_lap: {value: l_class_a if class_a else l_class_b, symbol: ℓst, meaning: Lap length required in tension}
  - for: lap
    applies:
      - {if: is_splice, else: each bar ends soundly without the other}
      - {if: in_tension, else: neither bar is ever in tension}
    let:
      lap_class: {value: "'A' if class_a else 'B'", symbol: Class, meaning: Class of the lap}
    require: length >= l_lap
    says: "{the_bars} overlap by {length}. As a Class {lap_class} tension lap splice they need {l_lap}."
examples:
  - name: Class B
    for: lap
    given: &si {ends: [{lapped: true}, {lapped: false}], in_torsion: false, in_tension: true,
      bars: [{db: 20, ld_calculated: 800}],
      db_smaller: 20, section.As: 1200, section.As_required: 600, share_lapped: 1, length: 1040}
    expect: {status: pass, class_a: false, demand: 1040}
  - name: the least lap
    for: lap
    given: {<<: *si, bars: [{db: 20, ld_calculated: 200}]}
    expect: {l_class_a: 300, l_lap: 300}
  - {name: just short, for: lap, given: {<<: *si, length: 1039}, expect: fail}
  - {name: Class A, for: lap, given: {<<: *si, share_lapped: 0.5}, expect: {class_a: true, l_lap: 800}}
  - {name: torsion stresses it too, for: lap, given: {<<: *si, share_lapped: 0.5, in_torsion: true}, expect: {class_a: false}}
  - {name: over half is lapped, for: lap, given: {<<: *si, share_lapped: 0.501}, expect: {class_a: false}}
  - name: too highly stressed
    for: lap
    given: {<<: *si, section.As_required: 601, share_lapped: 0.5}
    expect: {class_a: false}
  - name: two sizes and the smaller governs
    for: lap
    given: {<<: *si, bars: [{db: 20, ld_calculated: 800}, {db: 22, ld_calculated: 900}]}
    expect: {l_lap: 1040}
  - name: two sizes and the larger governs
    for: lap
    given: {<<: *si, bars: [{db: 20, ld_calculated: 800}, {db: 32, ld_calculated: 1300}]}
    expect: {l_lap: 1300}
  - {name: a chance overlap, for: lap, given: {<<: *si, is_splice: false}, expect: not_applicable}
  - {name: never in tension, for: lap, given: {<<: *si, in_tension: false}, expect: not_applicable}
  - name: Class B
    for: lap
    units: US
    given: &us {ends: [{lapped: true}, {lapped: false}], in_torsion: false, in_tension: true,
      bars: [{db: 0.75, ld_calculated: 30}],
      db_smaller: 0.75, section.As: 2, section.As_required: 1, share_lapped: 1, length: 39}
    expect: {status: pass, class_a: false, demand: 39}
  - name: the least lap
    for: lap
    units: US
    given: {<<: *us, bars: [{db: 0.75, ld_calculated: 7.5}]}
    expect: {l_class_a: 12, l_lap: 12}
