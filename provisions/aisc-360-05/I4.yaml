clause: I4
title: {zh-TW: 合成構材之軸力與彎矩互制, en: Axial force with flexure in composite members}
basis: unverified
source: {zh-TW: 僅見於後續版本之設計例與程式實作, en: Seen only in examples and implementations of later editions}
for: {member: column, section: [encased, filled]}
symbols:
  interaction:
    input: options.interaction
    default: H1
    zh-TW: 軸力與彎矩互制之檢核方法
    en: Method for axial force with flexure
    choices: &curves
      H1: {zh-TW: H1 互制公式, en: the equations of H1}
      simplified: {zh-TW: 通過 A、C、B 點之簡化折線, en: "the simplified polygon, through points A, C and B"}
      anchor-points: {zh-TW: 通過 A 至 E 各點之折線, en: the polygon through points A to E}
  curve: {choices: *curves, zh-TW: 本載重適用之互制曲線, en: Interaction curve that applies to this load}
  lambda_s: {kind: number, print: λ_L, zh-TW: 細長效應之折減比, en: Reduction for length}
  P_C0: {kind: force, print: "P_{C,0}", zh-TW: C 點之斷面軸力, en: Axial force of the section at point C}
  P_D0: {kind: force, print: "P_{D,0}", zh-TW: D 點之斷面軸力, en: Axial force of the section at point D}
  P_E0: {kind: force, print: "P_{E,0}", zh-TW: E 點之斷面軸力, en: Axial force of the section at point E}
  P_C: {kind: force, zh-TW: C 點之設計軸力, en: Design axial force at point C}
  P_D: {kind: force, zh-TW: D 點之設計軸力, en: Design axial force at point D}
  P_E: {kind: force, zh-TW: E 點之設計軸力, en: Design axial force at point E}
  M_D: {kind: moment, zh-TW: D 點之標稱彎矩, en: Nominal moment at point D}
  M_E: {kind: moment, zh-TW: E 點之標稱彎矩, en: Nominal moment at point E}
  h_s: {kind: length, measure: axis.steel_height, by: axis, zh-TW: 鋼骨深度（垂直彎曲軸）, en: "Depth of the steel, across the axis of bending"}
  h_n: {kind: length, zh-TW: B 點之中性軸至斷面中心之距離, en: Distance from the centre to the neutral axis at point B}
  h_E: {kind: length, zh-TW: E 點之中性軸至斷面中心之距離, en: Distance from the centre to the neutral axis at point E}
  theta_E: {kind: number, zh-TW: E 點受拉區之圓心角（弧度）, en: "Angle of the part in tension at point E, in radians"}
  M_sec: {kind: moment, zh-TW: 斷面於此軸力下之塑性彎矩, en: Plastic moment of the section at this axial force}
  M_nP: {kind: moment, print: "M_{n,P}", zh-TW: 折線於此軸力下之標稱彎矩, en: Nominal moment of the polygon at this axial force}
rules:
  - id: I4/curve
    for: {interaction: [simplified, anchor-points]}
    when: 0 <= P_u < phi_P_n and is_symmetric[x] and is_symmetric[y]
    formula: curve = interaction
  - id: I4/curve-otherwise
    for: {interaction: [simplified, anchor-points]}
    when: otherwise
    formula: curve = "H1"
    note: {zh-TW: 折線僅適用於其範圍內受壓之雙對稱斷面，其餘依 H1。, en: "A polygon serves only a doubly symmetrical section in compression within its range. Otherwise H1 applies."}
  - {id: I4/curve-H1, for: {interaction: H1}, formula: curve = "H1"}
  - {id: I4/lambda_s, formula: lambda_s = P_n / P_no}
  - {id: I4/P_C0, formula: P_C0 = C_2 * f_c * A_c}
  - {id: I4/P_C, formula: P_C = phi_c * lambda_s * P_C0}
  - id: I4/simplified-low
    equation: C-I4-1a
    check: interaction
    title: &title {zh-TW: 軸力與彎矩之互制, en: Axial force with flexure}
    when: curve == "simplified" and P_u < P_C
    require: M_r[x] / phi_M_n[x] + M_r[y] / phi_M_n[y] <= 1.0
  - id: I4/simplified-high
    equation: C-I4-1b
    check: interaction
    title: *title
    when: curve == "simplified" and P_u >= P_C
    require: (P_u - P_C) / (phi_P_n - P_C) + M_r[x] / phi_M_n[x] + M_r[y] / phi_M_n[y] <= 1.0

  - {id: I4/P_D0, formula: P_D0 = P_C0 / 2}
  - {id: I4/P_D, formula: P_D = phi_c * lambda_s * P_D0}
  - id: I4/M_D
    analysis: moment-strength
    with: {<<: &plastic {method: plastic, part: whole, displaced_by: both, axis: axis, sense: sense, block_stress: C_2 * f_c, bar_yield: F_yr, steel_yield: F_ys},
      axial: P_D0}
    outputs: {M_D: moment}
  - {id: I4/h_n, formula: h_n = h / 2 - a_p}
  - {id: I4/h_E, for: {section: encased}, formula: h_E = h_s / 2, at_least: h_n}
  - {id: I4/h_E-box, for: {section: filled, shape: box}, formula: h_E = h_n / 2 + h / 4}
  - {id: I4/h_E-round, for: {section: filled, shape: pipe}, formula: h_E = h_n / 2 + (h - 2 * t_p) / 4}
  - id: I4/P_E0
    for: {section: encased}
    formula: P_E0 = P_no - C_2 * f_c * (b * (h / 2 - h_E) - A_rt) - 2 * F_yr * A_rt
    at_least: P_C0
  - {id: I4/P_E0-box, for: {section: filled, shape: box}, formula: P_E0 = P_D0 + (C_2 * f_c * (b - 2 * t_v) + 4 * F_ys * t_v) * h_E}
  - {id: I4/theta_E, for: {section: filled, shape: pipe}, formula: theta_E = 2 * acos(2 * h_E / (h - 2 * t_p))}
  - id: I4/P_E0-round
    for: {section: filled, shape: pipe}
    formula: P_E0 = P_no - F_ys * A_s * theta_E / pi - C_2 * f_c * (h - 2 * t_p)^2 * (theta_E - sin(theta_E)) / 8
    at_least: P_C0
  - id: I4/M_E
    analysis: moment-strength
    with: {<<: *plastic, axial: P_E0}
    outputs: {M_E: moment}
    note: {zh-TW: 各點之彎矩均由實際斷面積分求得，不採手冊之近似式。, en: "The moment at each point is integrated over the real section, in place of the Manual's closed forms."}
  - {id: I4/P_E, formula: P_E = phi_c * lambda_s * P_E0}
  - {id: I4/M_sec, analysis: moment-strength, with: {<<: *plastic, axial: P_u / phi_c}, outputs: {M_sec: moment}}
  - {id: I4/B-D, when: P_u <= P_D, formula: M_nP = M_p + (M_D - M_p) * P_u / P_D, at_most: M_sec,
    note: &bulge {zh-TW: 經細長折減之折線於 D 點附近可能超出斷面強度，故以斷面強度為上限。, en: "Reduced for length, the polygon may leave the section's own curve near D, so that curve caps it."}}
  - {id: I4/D-C, when: P_D < P_u <= P_C, formula: M_nP = M_D - (M_D - M_p) * (P_u - P_D) / (P_C - P_D), at_most: M_sec, note: *bulge}
  - {id: I4/C-E, when: P_C < P_u <= P_E, formula: M_nP = M_p - (M_p - M_E) * (P_u - P_C) / (P_E - P_C)}
  - {id: I4/E-A, when: otherwise, formula: M_nP = M_E * (phi_P_n - P_u) / (phi_P_n - P_E)}
  - id: I4/anchor-points
    check: interaction
    title: *title
    when: curve == "anchor-points"
    require: M_r[x] / (phi_b * M_nP[x]) + M_r[y] / (phi_b * M_nP[y]) <= 1.0
examples:
  - source: Separate arithmetic
    given: &column {member: column, section: filled, shape: box, interaction: simplified, "is_symmetric[x]": true, "is_symmetric[y]": true, f_c: 5 ksi, A_c: 200 in2,
      P_no: 2000 kip, P_n: 1600 kip, P_nt: 1000 kip, "M_p[x]": 500 kip-ft, "M_p[y]": 250 kip-ft, P_u: 500 kip, "M_u[x]": 180 kip-ft, "M_u[y]": 45 kip-ft}
    expect: {P_C: 510 kip, P_D: 255 kip}
    checks: {interaction: pass 0.6}
    tolerance: 0.00001
  - {source: Separate arithmetic, given: {<<: *column, P_u: 855 kip}, checks: {interaction: fail 1.1}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *column, P_u: 0 kip}, expect: {curve: simplified}}
  - {source: Separate arithmetic, given: {<<: *column, P_u: 1200 kip}, expect: {curve: H1}, checks: {interaction: fail 1.53333}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *column, P_u: -180 kip}, checks: {interaction: pass 0.733333}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *column, "is_symmetric[y]": false, P_u: 234 kip}, checks: {interaction: pass 0.6975}, tolerance: 0.00001}
  - source: Separate arithmetic, in 400,000 strips
    units: US
    section: &box {type: filled, concrete: {fc: 5 ksi}, steel: {shape: BOX508x406.4x12.7, Fy: 50 ksi}}
    member: &polygon {type: column, options: {interaction: anchor-points}, loads: {U: {Mx: 500 kip-ft, My: 100 kip-ft}}}
    given: {P_n: 2961.25 kip, P_u: 227.109375 kip}
    expect: {M_D: 15189.2 kip-in, P_E0: 1727.19 kip, M_E: 11348.3 kip-in}
    checks: {interaction: pass 0.563878, flexure: not-applicable}
    tolerance: 0.0001
  - source: Separate arithmetic, in 400,000 strips, for a slender column whose point D leaves the section's curve
    units: US
    section: *box
    member: *polygon
    given: {P_n: 1480.625 kip, P_u: 227.109375 kip}
    expect: {M_nP: 14909.2 kip-in}
    tolerance: 0.0001
  - source: Separate arithmetic, in 400,000 strips
    units: US
    section: {type: filled, concrete: {fc: 5 ksi}, steel: {shape: PIPE508x12.7, Fy: 50 ksi}}
    member: *polygon
    expect: {P_E0: 1948.68 kip}
    tolerance: 0.0001
  - source: Separate arithmetic, in 400,000 strips
    units: US
    section:
      type: encased
      width: 20 in
      depth: 24 in
      concrete: {fc: 5 ksi}
      steel: {shape: BH406.4x304.8x12.7x25.4, Fy: 50 ksi}
      bars: {Fy: 55 ksi, rows: [{bar: "#9", from_top: 2.5 in, from_side: [2.5 in]}, {bar: "#9", from_bottom: 2.5 in, from_side: [2.5 in]}]}
    member: *polygon
    expect: {"P_E0[y]": 3041.75 kip, "M_E[y]": 4850.25 kip-in}
    tolerance: 0.0001
  - source: Separate arithmetic
    given: &points {member: column, section: encased, P_D: 100 kip, P_C: 200 kip, P_E: 400 kip, phi_P_n: 600 kip,
      M_p: 100 kip-ft, M_D: 140 kip-ft, M_E: 60 kip-ft, M_sec: 135 kip-ft, P_u: 175 kip}
    expect: {M_nP: 110 kip-ft}
  - {source: Separate arithmetic, given: {<<: *points, P_u: 105 kip}, expect: {M_nP: 135 kip-ft}}
  - {source: Separate arithmetic, given: {<<: *points, P_u: 250 kip}, expect: {M_nP: 90 kip-ft}}
  - {source: Separate arithmetic, given: {<<: *points, P_u: 550 kip}, expect: {M_nP: 15 kip-ft}}
