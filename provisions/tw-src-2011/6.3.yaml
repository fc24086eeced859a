clause: "6.3"
title: {zh-TW: 受壓構材之一般要求, en: General requirements for compression members}
basis: secondary
source: {zh-TW: 兩套互不相關之公開程式實作, en: Two unrelated public implementations}
for: {member: column, section: [encased, filled, encased-filled]}
symbols:
  rho_s: {kind: percent, zh-TW: 鋼骨比, en: Ratio of structural steel}
  rho_r: {kind: percent, zh-TW: 主筋比, en: Ratio of main bars}
rules:
  - formula: rho_s = A_s / A_g
  - formula: rho_r = A_r / A_g
  - id: 6.3/steel-ratio
    title: {zh-TW: 最小鋼骨比, en: Least ratio of structural steel}
    scope: rho_s >= 2%
    note: {zh-TW: 鋼骨比不足者應依混凝土規範設計。, en: A column with less steel is designed by the RC code.}
  - id: 6.3/solid
    title: {zh-TW: 實心斷面, en: The section is solid}
    for: {is_hollow: true}
    out_of_scope: {zh-TW: 未見中空 SRC 柱之規定。, en: No rule for a hollow SRC column is known.}
  - id: 6.3/least-bars
    for: {section: [encased, encased-filled]}
    title: {zh-TW: 最小主筋比, en: Least ratio of main bars}
    recommend: rho_r >= 1%
    source: &rc-code {zh-TW: 混凝土規範 10.6.1.1，依公開之程式實作, en: "RC code 10.6.1.1, as public implementations give it"}
    note: {zh-TW: 此為混凝土規範之限制，設計教材例題 14 亦略低於此值，故不足時列為警告。, en: "The limit is the RC code's, and the design guide's example 14 is just under it, so a shortfall is a warning."}
  - id: 6.3/most-bars
    for: {has_bars: true}
    title: {zh-TW: 最大主筋比, en: Greatest ratio of main bars}
    require: rho_r <= 8%
    source: *rc-code
  - id: 6.3/steel
    title: {zh-TW: 鋼骨降伏應力之上限, en: Greatest yield stress of the steel}
    recommend: F_ys <= 3520 kgf/cm2
  - id: 6.3/bars
    for: {has_bars: true}
    title: {zh-TW: 鋼筋降伏應力之上限, en: Greatest yield stress of bars}
    recommend: max(F_yr, F_yh) <= 5600 kgf/cm2
  - id: 6.3/concrete
    title: {zh-TW: 混凝土抗壓強度之下限, en: Least strength of the concrete}
    recommend: f_c >= 210 kgf/cm2
  - id: 6.3/tests
    title: {zh-TW: 高強度混凝土之試驗證明, en: Test evidence for high-strength concrete}
    when: f_c > 420 kgf/cm2
    judgement: {zh-TW: 採用此強度之混凝土，須有公認合理之試驗佐證其可行且可靠。, en: Concrete of this strength needs accepted tests that show it to be practicable and reliable.}
  - id: 6.3/lightweight
    title: {zh-TW: 輕質混凝土之彈性模數, en: Elastic modulus of lightweight concrete}
    when: concrete_weight != "normal"
    scope: given(E_c)
    note: {zh-TW: 3.5 節之公式適用於常重混凝土；輕質混凝土請輸入 concrete.Ec。, en: "The formula of 3.5 is for normal-weight concrete. For lightweight, give concrete.Ec."}
examples:
  - source: "Separate arithmetic; each ratio is the value over its limit, or the reverse"
    given: &column {member: column, section: encased, has_bars: true, is_hollow: false, A_g: 5200 cm2, A_s: 215 cm2, A_r: 60.84 cm2,
      F_ys: 3500 kgf/cm2, F_yr: 4200 kgf/cm2, F_yh: 2800 kgf/cm2, f_c: 420 kgf/cm2}
    checks: {6.3/steel-ratio: pass 0.483721, 6.3/least-bars: pass 0.854701, 6.3/most-bars: pass 0.14625, 6.3/steel: pass 0.994318, 6.3/bars: pass 0.75,
      6.3/concrete: pass 0.5, 6.3/tests: not-applicable, 6.3/lightweight: not-applicable}
    tolerance: 0.0001
  - source: "The limits, passed"
    given: {<<: *column, is_hollow: true, A_s: 100 cm2, A_r: 50 cm2, f_c: 421 kgf/cm2, concrete_weight: all-lightweight}
    checks: {6.3/steel-ratio: out-of-scope, 6.3/solid: out-of-scope, 6.3/least-bars: warning, 6.3/tests: judgement, 6.3/lightweight: out-of-scope}
