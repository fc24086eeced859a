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
  - formula: beta_r = max(p / 2 + m, p + 8 / 9 * m)
    at_least: max(eta_P, eta_M[x], eta_M[y])
    note:
      zh-TW: 條文以 β 為除數。此處取兩互制式之較大者，以免軸力比跨越 0.2 後鋼骨超限；並設下限，使 RC 部分之力不致反向。
      en: The clause divides by β. The greater of its two equations is taken, so that the steel still holds if its axial ratio crosses 0.2; the floor keeps the RC part's forces from reversing.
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
