clause: "7.3.2"
title: {zh-TW: 軸力與彎矩共同作用之強度檢核, en: Strength under axial force with bending}
basis: secondary
source: {zh-TW: 內政部建築研究所 SRC 構造設計教材例題 8, en: "ABRI's SRC design guide, example 8"}
for: {member: column, section: [encased, filled, encased-filled], redistribution: to-steel}
symbols:
  redistribution:
    input: options.redistribution
    default: none
    zh-TW: 軸力與彎矩之重新分配
    en: Redistribution of axial force and moment
    choices:
      none: {zh-TW: 不重新分配, en: none}
      to-steel: {zh-TW: 鋼骨用足其強度，其餘由 RC 部分承受, en: "the steel is used to its strength, and the RC part takes the rest"}
  beta_r: {kind: number, zh-TW: 重新分配所用之除數, en: Divisor of the redistribution}
  P_us2: {kind: force, print: "P'_us", zh-TW: 重新分配後鋼骨部分之軸力, en: Axial force on the steel part after redistribution}
  P_urc2: {kind: force, print: "P'_urc", zh-TW: 重新分配後 RC 部分之軸力, en: Axial force on the RC part after redistribution}
  M_us2: {kind: moment, by: axis, print: "M'_us", print_by: {x: "M'_uxs", y: "M'_uys"}, zh-TW: 重新分配後鋼骨部分之彎矩, en: Moment on the steel part after redistribution}
  M_urc2: {kind: moment, by: axis, print: "M'_urc", print_by: {x: "M'_uxrc", y: "M'_uyrc"}, zh-TW: 重新分配後 RC 部分之彎矩, en: Moment on the RC part after redistribution}
  beta_2: {kind: number, print: "β'", zh-TW: 重新分配後鋼骨部分之互制值, en: Interaction value of the steel part after redistribution}
rules:
  - &divisor
    id: 7.3.2/beta_r
    for: {has_bars: true}
    formula: beta_r = max(p / 2 + m, p + 8 / 9 * m)
    at_least: max(eta_P, eta_M[x], eta_M[y])
    note:
      zh-TW: 條文以 β 為除數。此處取兩互制式之較大者，以免軸力比跨越 0.2 後鋼骨超限；並設下限，使 RC 部分之力不致反向。
      en: The clause divides by β. The greater of its two equations is taken, so that the steel still holds if its axial ratio crosses 0.2; the floor keeps the RC part's forces from reversing.
  - {<<: *divisor, id: 7.3.2/beta_r-plain, for: {has_bars: false}, when: P_u > 0}
  - id: 7.3.2/beta_r-steel-alone
    for: {has_bars: false}
    when: P_u <= 0
    formula: beta_r = 1
    jump: {zh-TW: 鋼骨已承受全部載重，無可重新分配。, en: "The steel already carries the whole load, so nothing is redistributed."}
  - {id: 7.3-9, formula: P_us2 = P_us / beta_r}
  - {equation: 7.3-9, formula: P_urc2 = P_u - P_us2}
  - {id: 7.3-10, formula: M_us2 = M_us / beta_r}
  - {equation: 7.3-10, when: e_s == 0, formula: M_urc2 = M_d - M_us2}
  - id: 7.3.2/M_urc2-offset
    when: e_s != 0
    formula: M_urc2 = M_d - M_us2 - P_us2 * e_s
    basis: unverified
    source: {zh-TW: 未見偏心鋼骨之條文；依對斷面中心之彎矩平衡, en: No clause on offset steel was seen; this is the balance of moments about the section's centre}
  - id: 7.3.2/low-axial-redistributed
    when: p / beta_r < 0.2
    formula: beta_2 = (p / 2 + m) / beta_r
    jump: {zh-TW: 兩式僅於互制值為 1 時相接。, en: The two equations meet only where the value is 1.}
  - id: 7.3.2/high-axial-redistributed
    when: p / beta_r >= 0.2
    formula: beta_2 = (p + 8 / 9 * m) / beta_r
  - id: 7.3.2/steel-redistributed
    check: interaction-steel
    title: {zh-TW: 鋼骨部分之軸力與彎矩, en: Axial force with bending in the steel part}
    require: beta_2 <= 1.0
examples:
  - source: "ABRI SRC design guide, example 8"
    note: "The guide carries the steel's moment of 57.1 tf·m into equation 7.3-10 as 56.7. With 57.1, the RC part's is 63.8, not 64.2."
    section: &guide
      type: encased
      width: 65 cm
      depth: 80 cm
      concrete: {fc: 280 kgf/cm2}
      steel: {shape: H500x304x15x24, Fy: 3500 kgf/cm2}
      bars:
        Fy: 4200 kgf/cm2
        rows:
          - {bar: D25, from_top: 7 cm, from_side: [7 cm, 17 cm]}
          - {bar: D25, from_top: 17 cm, from_side: [7 cm]}
          - {bar: D25, from_bottom: 17 cm, from_side: [7 cm]}
          - {bar: D25, from_bottom: 7 cm, from_side: [7 cm, 17 cm]}
      hoops: {bar: D13, spacing: 10 cm, cover: 4 cm, Fy: 4200 kgf/cm2}
    member: {type: column, length: 350 cm, Kx: 1.53, Ky: 1.83, options: {redistribution: to-steel}, loads: {U: {P: 734 tf, Mx: 128.9 tf-m}}}
    expect: {P_urc2: 416.4 tf, M_urc2: 64.2 tf-m}
    checks: {interaction-steel: pass 1, interaction-rc: pass}
    tolerance: 0.01
  - source: "Separate arithmetic on the guide's column with a welded shape, bar by bar"
    section: {<<: *guide, steel: {shape: BH500x304x15x24, Fy: 3500 kgf/cm2}}
    member: {type: column, length: 350 cm, Kx: 1.53, Ky: 1.83, options: {redistribution: to-steel}, loads: {U: {P: 734 tf, Mx: 128.9 tf-m}}}
    expect: {P_urc2: 418.417 tf, M_urc2: 64.1995 tf-m}
    checks: {interaction-rc: pass 0.672364}
    tolerance: 0.001
  - source: "Separate arithmetic: β is 0.545, but dividing by it would take p past 0.2, so the divisor is 0.19 + 8 / 9 × 0.45"
    given: &shares {member: column, section: encased, has_bars: true, redistribution: to-steel, eta_P: 0.4, "eta_M[x]": 0.45, "eta_M[y]": 0.1, p: 0.19,
      m: 0.45}
    expect: {beta_r: 0.59}
    checks: {interaction-steel: pass 1}
    tolerance: 0.0001
  - source: "Separate arithmetic at low axial load: 0.1 / 2 + 0.75"
    given: {<<: *shares, p: 0.1, m: 0.75}
    expect: {beta_r: 0.8, beta_2: 1}
    tolerance: 0.0001
  - source: "Separate arithmetic for a light load, of which the steel takes the whole moment about x: (0.095 + 8 / 9 × 0.18) / 0.45"
    given: {<<: *shares, p: 0.095, m: 0.18, P_u: 90 tf, M_d: 20 tf-m, e_s: 5 cm}
    expect: {beta_r: 0.45, beta_2: 0.566667, P_urc2: 10 tf, M_urc2: -4 tf-m}
    tolerance: 0.0001
  - source: "Separate arithmetic for a tube with no bars: 0.1 / 2 + 0.75"
    given: {<<: *shares, has_bars: false, P_u: 90 tf, p: 0.1, m: 0.75}
    expect: {beta_r: 0.8}
    tolerance: 0.0001
  - source: "Separate arithmetic for the same tube at a higher load: 0.19 + 8 / 9 × 0.45"
    given: {<<: *shares, has_bars: false, P_u: 90 tf}
    expect: {beta_r: 0.59}
    tolerance: 0.0001
  - source: "In tension that tube has nothing to redistribute"
    given: {<<: *shares, has_bars: false, P_u: -90 tf}
    expect: {beta_r: 1}
    checks: {interaction-steel: pass 0.545}
    tolerance: 0.0001
