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
  eta_P: {kind: number, zh-TW: 鋼骨部分所佔軸向剛度之比例, en: The steel's share of the axial stiffness}
  eta_M: {kind: number, by: axis, print_by: {x: η_Mx, y: η_My}, zh-TW: 鋼骨部分所佔撓曲剛度之比例, en: The steel's share of the flexural stiffness}
  P_us: {kind: force, zh-TW: 鋼骨部分分擔之需要軸力, en: Axial force on the steel part}
  M_us: {kind: moment, by: axis, print_by: {x: M_uxs, y: M_uys}, zh-TW: 鋼骨部分分擔之需要彎矩, en: Moment on the steel part}
  M_urc: {kind: moment, by: axis, print_by: {x: M_uxrc, y: M_uyrc}, zh-TW: RC 部分分擔之需要彎矩, en: Moment on the RC part}
rules:
  - id: 7.3.1/eta_P
    for: {sharing_area: gross}
    formula: eta_P = E_s * A_s / (E_s * A_s + 0.55 * E_c * A_g)
  - id: 7.3.1/eta_P-net
    for: {sharing_area: net}
    formula: eta_P = E_s * A_s / (E_s * A_s + 0.55 * E_c * A_c)
  - formula: eta_M = E_s * I_s / (E_s * I_s + 0.35 * E_c * I_g)
  - id: 7.3-3
    formula: P_us = eta_P * P_u
  - id: 7.3-4
    formula: M_us = eta_M * M_d
  - id: 7.3-5
    when: P_u != 0
    formula: P_urc = P_u - P_us
  - id: 7.3.1/no-axial-force
    when: P_u == 0
    formula: P_urc = 0
  - id: 7.3-6
    formula: M_urc = M_d - M_us
