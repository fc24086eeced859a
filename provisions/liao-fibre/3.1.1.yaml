clause: "3.1.1"
title: {zh-TW: 修正 Kent-Park 混凝土模式, en: Modified Kent-Park concrete}
basis: secondary
source: {zh-TW: 廖文賢（2006），引自 Park、Priestley 與 Gill（1982）, en: "Liao (2006), after Park, Priestley and Gill (1982)"}
symbols:
  b_c: {kind: length, measure: axis.core_breadth, by: axis, zh-TW: 核心寬度（量至箍筋外緣）, en: "Width of the core, to the outside of the hoops"}
  rho_s: {kind: number, zh-TW: 箍筋體積比, en: Volume of the hoops over that of the core}
  eps_0: {kind: number, print: ε_0, zh-TW: 無圍束混凝土尖峰應變, en: Strain at the peak of unconfined concrete}
  k: {kind: number, zh-TW: 圍束強度提升係數, en: Gain in strength from confinement}
  f_cc: {kind: stress, print: "f'_cc", zh-TW: 圍束混凝土強度, en: Strength of the confined concrete}
  eps_cc: {kind: number, print: ε_cc, zh-TW: 圍束混凝土尖峰應變, en: Strain at the peak of confined concrete}
  eps_50u: {kind: number, print: ε_50u, zh-TW: 無圍束混凝土應力降至一半時之應變, en: Strain at which unconfined concrete has lost half its strength}
  eps_50h: {kind: number, print: ε_50h, zh-TW: 箍筋所增加之應變, en: What the hoops add to that strain}
  Z_u: {kind: number, zh-TW: 無圍束區之下降斜率, en: Falling slope of the cover}
  Z_m: {kind: number, zh-TW: 部分圍束區之下降斜率, en: Falling slope of the core}
  r_f: {kind: number, zh-TW: 殘餘應力比, en: Residual stress as a share of the strength}
rules:
  - formula: eps_0 = 0.002
  - id: 3.1.1/rho_s
    when: has_hoops
    formula: rho_s = (A_v[x] * b_c[y] + A_v[y] * b_c[x]) / (b_c[x] * b_c[y] * s)
    note: {zh-TW: 原文未定義箍筋比；此處採 Park 之定義。, en: The thesis leaves the hoop ratio undefined. This is Park's meaning.}
  - {id: 3.1.1/no-hoops, when: not has_hoops, formula: rho_s = 0}
  - {id: 3-3, formula: k = 1 + rho_s * F_yh / f_c}
  - formula: f_cc = k * f_c
  - formula: eps_cc = k * eps_0
  - id: 3-5
    when: f_c > 1000 psi
    formula: eps_50u = (3 + eps_0 * f_c) / (f_c - 1000)
    holds_in: lb-in
  - id: 3.1.1/weak-concrete
    when: f_c <= 1000 psi
    gives: eps_50u
    out_of_scope: {zh-TW: 混凝土強度不大於 1000 psi 時，式 (3-5) 無意義。, en: Equation (3-5) has no meaning for concrete of 1000 psi or less.}
  - id: 3-6
    when: has_hoops
    formula: eps_50h = 0.75 * rho_s * sqrt(min(b_c[x], b_c[y]) / s)
    note: {zh-TW: 原文稱式中寬度為試體寬度；此處依 Park 取核心之較小寬度。, en: "The thesis calls the width that of the specimen. As in Park's model, it is taken as the lesser width of the core."}
  - {id: 3.1.1/no-hoop-strain, when: not has_hoops, formula: eps_50h = 0}
  - {id: 3.1.1/Z_u, equation: 3-4, formula: Z_u = 0.5 / (eps_50u - eps_0)}
  - {id: 3-4, formula: Z_m = 0.5 / (eps_50u + eps_50h - eps_cc)}
  - {id: 3.1.1/r_f, equation: 3-2, formula: r_f = 0.2}
examples:
  - source: Separate arithmetic for one 71 mm² hoop at 100 mm round a 260 mm core
    given: {f_c: 31.4 MPa, F_yh: 450 MPa, has_hoops: true, "A_v[x]": 142 mm2, "A_v[y]": 142 mm2, "b_c[x]": 260 mm, "b_c[y]": 260 mm, s: 100 mm}
    expect: {rho_s: 0.0109231, k: 1.156541, f_cc: 36.315 MPa, Z_u: 355.42, Z_m: 34.957, r_f: 0.2}
    tolerance: 0.0001
  - source: "Separate arithmetic: (142 × 450 + 142 × 250) / (250 × 450 × 200); 0.75 × 0.0044178 × √1.25"
    given: {has_hoops: true, "A_v[x]": 142 mm2, "A_v[y]": 142 mm2, "b_c[x]": 250 mm, "b_c[y]": 450 mm, s: 200 mm, f_c: 6 MPa}
    expect: {rho_s: 0.0044178, eps_50h: 0.0037044, eps_50u: out-of-scope}
    tolerance: 0.0001
  - source: With no hoops the core is the cover
    given: {f_c: 31.4 MPa, F_yh: 450 MPa, has_hoops: false}
    expect: {k: 1, Z_m: 355.42}
  - {source: "Separate arithmetic: (3 + 2.1) / 50", given: {f_c: 1050 psi}, expect: {eps_50u: 0.102}}
