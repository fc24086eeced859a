# A model that uses this library gives the curve's events by a moment-curvature analysis.
clause: ductility
title: {zh-TW: 曲率韌性, en: Curvature ductility}
basis: secondary
source: {zh-TW: 廖文賢（2006）第 4.1 節, en: "Liao (2006), section 4.1"}
symbols:
  theta: {kind: angle, role: bending-angle, zh-TW: 受壓側之方向（自頂面順時針量起）, en: "Direction of the compressed side, clockwise from the top"}
  eps_max: {kind: number, print: ε_max, zh-TW: 分析終止時之最外緣壓應變, en: Extreme compressive strain at which the analysis ends}
  r_u: {kind: number, zh-TW: 定義極限曲率之彎矩比, en: Share of the peak moment that defines the ultimate curvature}
  M_max: {kind: moment, role: peak-moment, zh-TW: 最大彎矩, en: Peak moment}
  phi_max: {kind: curvature, print: φ_m, zh-TW: 最大彎矩時之曲率, en: Curvature at the peak}
  eps_m: {kind: number, print: ε_m, zh-TW: 最大彎矩時之最外緣壓應變, en: Extreme compressive strain at the peak}
  M_1: {kind: moment, zh-TW: 鋼材初始降伏時之彎矩（未降伏則為零）, en: "Moment at the first yield of any steel, or zero if there is none"}
  phi_1: {kind: curvature, zh-TW: 鋼材初始降伏時之曲率（未降伏則為零）, en: "Curvature at first yield, or zero if there is none"}
  M_min: {kind: moment, zh-TW: 峰值後之最小彎矩, en: Least moment after the peak}
  phi_f: {kind: curvature, zh-TW: 彎矩降至該比例時之曲率（未降至則為曲線終點）, en: "Curvature where the moment has fallen to that share, or else at the end of the curve"}
  phi_y: {kind: curvature, role: yield-curvature, zh-TW: 降伏曲率, en: Yield curvature}
  phi_u: {kind: curvature, role: ultimate-curvature, zh-TW: 極限曲率, en: Ultimate curvature}
  mu_phi: {kind: number, role: ductility, print: μ_φ, zh-TW: 曲率韌性, en: Curvature ductility}
rules:
  - gives: theta
    table:
      by: [axis, sense]
      lookup: exact
      columns: [positive, negative]
      rows: {x: [0 deg, 180 deg], y: [90 deg, 270 deg]}
  - formula: eps_max = 0.15
    basis: unverified
    note: {zh-TW: 原文未述終止條件；此值遠大於實際材料所能達到之應變。, en: The thesis gives no end to the curve. This is far beyond what real materials reach.}
  - formula: r_u = 0.9
  - id: ductility/yield
    when: M_1 > 0
    formula: phi_y = phi_1 * M_max / M_1
    note: {zh-TW: 初始降伏取主筋或鋼骨受拉或受壓之最先降伏者。, en: "First yield is that of a bar or the shape, in tension or compression, whichever comes first."}
  - id: ductility/no-yield
    when: M_1 <= 0
    gives: phi_y
    out_of_scope: {zh-TW: 曲線上無正彎矩下之初始降伏點，降伏曲率無法定義。, en: "The curve has no first yield under a moment of this sense, so the yield curvature is not defined."}
  - id: ductility/ultimate
    when: M_min <= r_u * M_max
    formula: phi_u = phi_f
    note: {zh-TW: 極限曲率位於平緩之下降段，對箍筋與保護層極為敏感；原文之數值無法重現。, en: "The ultimate curvature lies on a nearly flat branch, and is very sensitive to the hoops and the cover. The thesis's own values could not be reproduced."}
  - id: ductility/no-fall
    when: M_min > r_u * M_max
    gives: phi_u
    out_of_scope: {zh-TW: 彎矩未下降至所定比例，極限曲率與韌性無法定義。, en: "The moment never falls far enough, so the ultimate curvature and the ductility are not defined."}
  - formula: mu_phi = phi_u / phi_y
examples:
  - source: "Separate arithmetic: 0.008 × 120 / 96 = 0.01; 0.05 / 0.01"
    given: {phi_1: 0.008 1/m, M_1: 96 kN-m, M_max: 120 kN-m, M_min: 100 kN-m, phi_f: 0.05 1/m, "sense[x]": negative, "sense[y]": negative}
    expect: {phi_y: 0.01 1/m, phi_u: 0.05 1/m, mu_phi: 5, theta: 180 deg, "theta[y]": 270 deg, eps_max: 0.15}
  - source: "By inspection: 110 is more than 0.9 × 120"
    given: {phi_1: 0 1/m, M_1: 0 kN-m, M_max: 120 kN-m, M_min: 110 kN-m, phi_f: 0.5 1/m}
    expect: {phi_y: out-of-scope, phi_u: out-of-scope}
