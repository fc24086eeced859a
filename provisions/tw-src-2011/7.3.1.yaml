clause: "7.3.1"
title: {zh-TW: 軸力與彎矩之分配, en: Sharing of axial force and moment}
basis: secondary
source: {zh-TW: 內政部建築研究所 SRC 構造設計教材，及兩套公開之程式實作, en: "ABRI's SRC design guide, and two public implementations"}
symbols:
  sharing_area:
    input: options.sharing_area
    default: gross
    zh-TW: 剛度分配所用之混凝土面積
    en: Concrete area in the sharing by stiffness
    choices:
      gross: {zh-TW: 全斷面積，同設計教材, en: "gross, as in the design guide"}
      net: {zh-TW: 扣除鋼骨與主筋之淨面積, en: net of the steel and the bars}
  P_us: {kind: force, zh-TW: 鋼骨部分分擔之需要軸力, en: Axial force on the steel part}
rules:
  - id: 7.3-3
    for: {sharing_area: gross}
    formula: P_us = P_u * E_s * A_s / (E_s * A_s + 0.55 * E_c * A_g)
  - id: 7.3.1/P_us-net
    equation: 7.3-3
    for: {sharing_area: net}
    formula: P_us = P_u * E_s * A_s / (E_s * A_s + 0.55 * E_c * A_c)
  - id: 7.3-5
    when: P_u != 0
    formula: P_urc = P_u - P_us
  - id: 7.3.1/no-axial-force
    when: P_u == 0
    formula: P_urc = 0
examples:
  - source: ABRI SRC design guide, example 8
    given: {P_u: 734 tf, A_s: 215 cm2, A_g: 5200 cm2, f_c: 280 kgf/cm2}
    expect: {P_us: 278.2 tf, P_urc: 455.8 tf}
    tolerance: 0.001
