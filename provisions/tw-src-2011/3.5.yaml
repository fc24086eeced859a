clause: "3.5"
title: {zh-TW: 彈性模數, en: Elastic moduli}
basis: secondary
source: {zh-TW: 內政部建築研究所 SRC 構造設計教材，及公開之程式實作, en: "ABRI's SRC design guide, and public implementations"}
symbols:
  steel_modulus:
    input: options.steel_modulus
    default: guide
    zh-TW: 鋼骨彈性模數之取值
    en: Value of the steel's elastic modulus
    choices:
      guide: {zh-TW: "2,040,000 kgf/cm²，同設計教材", en: "2,040,000 kgf/cm², as in the design guide"}
      higher: {zh-TW: "2,100,000 kgf/cm²", en: "2,100,000 kgf/cm²"}
  concrete_modulus:
    input: options.concrete_modulus
    default: src
    zh-TW: 混凝土彈性模數之公式
    en: Formula for the concrete's elastic modulus
    choices:
      src: {zh-TW: 依 SRC 規範, en: by the SRC code}
      rc: {zh-TW: 依民國 112 年混凝土規範, en: by the RC code of 2023}
rules:
  - id: 3.5/E_s
    for: {steel_modulus: guide}
    formula: E_s = 2040000 kgf/cm2
  - id: 3.5/E_s-higher
    for: {steel_modulus: higher}
    formula: E_s = 2100000 kgf/cm2
  - id: 3.5/E_c
    for: {concrete_modulus: src}
    formula: E_c = 15000 * sqrt(f_c)
    holds_in: kgf-cm
  - id: 3.5/E_c-rc
    for: {concrete_modulus: rc}
    formula: E_c = 12000 * sqrt(f_c)
    holds_in: kgf-cm
examples:
  - source: "Separate arithmetic: 15000 × √280"
    given: {f_c: 280 kgf/cm2}
    expect: {E_c: 250998 kgf/cm2, E_s: 2040000 kgf/cm2}
    tolerance: 0.0001
  - source: "Separate arithmetic: 12000 × √280"
    given: {f_c: 280 kgf/cm2, concrete_modulus: rc, steel_modulus: higher}
    expect: {E_c: 200798 kgf/cm2, E_s: 2100000 kgf/cm2}
    tolerance: 0.0001
