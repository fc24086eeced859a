clause: "4.5"
title: {zh-TW: 接頭區剪力模型, en: Shear model of the joint}
basis: unverified
source: {zh-TW: 開裂轉換斷面之力平衡；報告之中性軸係以斷面分析程式求得, en: "Equilibrium of the cracked transformed section; the report takes its neutral axis from a section program"}
for: {member: joint, section: filled, shape: pipe}
symbols:
  NA: {kind: length, print: c, input: member.neutral_axis, range: [1 mm, 5 m], zh-TW: 柱之中性軸深度（自管壁內緣起算）, en: "Depth of the column's neutral axis, from the inside of the tube"}
  alpha: {kind: angle, zh-TW: 受壓區圓心角之半, en: Half of the angle that the compression zone subtends}
  neutral_axis:
    input: options.neutral_axis
    default: elastic
    zh-TW: 中性軸之求法
    en: Method for the neutral axis
    choices:
      elastic: {zh-TW: 彈性開裂斷面, en: the cracked elastic section}
      fibre: {zh-TW: 接頭破壞時柱彎矩下之纖維分析, en: a fibre analysis at the column's moment when the joint fails}
  M_xx: {kind: moment, zh-TW: 接頭破壞時之柱端彎矩, en: Moment in the column when the joint fails}
  eps_cc: {kind: number, print: ε_cc, zh-TW: 圍束混凝土尖峰應力之應變, en: Strain of the confined concrete at its peak}
  c_outer: {kind: length, print: c_o, zh-TW: 中性軸深度（自管壁外緣起算）, en: "Depth of the neutral axis, from the outside of the tube"}
rules:
  - for: {neutral_axis: elastic}
    formula: NA = R * (1 - cos(alpha))
    note:
      zh-TW: 不計軸力與混凝土拉力，材料為彈性。於報告之試體，較非線性分析淺約 1.5%，且不影響強度。
      en: The materials are elastic, with no axial load and no tension in the concrete. In the report's specimens this is about 1.5% shallower than a nonlinear analysis gives, and does not affect the strength.
  - solve: alpha
    such_that: E_c * R^2 * (sin(alpha) - sin(alpha)^3 / 3 - alpha * cos(alpha)) == E_s * A_s * cos(alpha)
    between: [0 deg, 90 deg]
  - formula: E_c = 5000 * sqrt(f_c)
    holds_in: N-mm
    basis: secondary
    source: {zh-TW: 歐昱辰等（2012）第四章第五節, en: "Ou et al. (2012), section 4.5"}
  - formula: E_s = 200000 MPa

  - id: 4.5/NA-fibre
    for: &fibre {neutral_axis: fibre}
    iterate: NA
    start: R * (1 - cos(alpha))
    next: c_outer - t_w
    safe: smaller
    show: [V_n, M_xx]
  - id: 4.5/M_xx
    for: *fibre
    formula: M_xx = V_n / (1 / (d_beam - tf_beam) - (L_beam + h / 2) / (L_beam * H_column)) / 2
    basis: secondary
    source: {zh-TW: 歐昱辰等（2012）式 4.5.22 至 4.5.26, en: "Ou et al. (2012), equations 4.5.22 to 4.5.26"}
  - id: 4.5.8
    for: *fibre
    formula: eps_cc = 0.002 * (1 + 5 * (f_cc / f_c - 1))
    basis: secondary
    source: {zh-TW: 歐昱辰等（2012）第四章第五節, en: "Ou et al. (2012), section 4.5"}
  - id: 4.5/c_outer
    for: *fibre
    analysis: fibre-state
    with: {law: mander, axial: "0", angle: 0 deg, moment: M_xx, strain_limit: eps_cc, cover_strength: f_cc, cover_strain: eps_cc, cover_modulus: E_c, modulus: E_s, bar_yield: F_yr, steel_yield: F_ys}
    outputs: {c_outer: depth}
    source: {zh-TW: 報告未列出其斷面分析之輸入, en: The report does not list the inputs of its section analysis}
    note: {zh-TW: 不計軸力，此與報告之數值最為接近；報告之中性軸仍較此淺約 3%。, en: "The axial load is left out, which comes nearest to the report. Its neutral axis is still about 3% shallower."}
examples:
  - source: "A separate fibre analysis of FP2CS, at the moment of table 4.5; 0.002 × (1 + 5 × (72.636 / 30 − 1))"
    section: {type: filled, concrete: {fc: 30 MPa}, steel: {shape: PIPE508x8, Fy: 331 MPa}}
    member: {type: joint, beam: {shape: BH350x280x12x30, shear_span: 2587 mm}, storey_height: 4080 mm, plate: {weld: 10 mm}, stiffener: {height: 75 mm, thickness: 15 mm}, options: {neutral_axis: fibre}}
    expect: {NA: 191.25 mm, M_xx: 479.3 kN-m, eps_cc: 0.016212}
    tolerance: 0.001
  - source: Separate arithmetic, with the concrete's first moment integrated numerically; the strength is that of table 4.5
    section: {type: filled, concrete: {fc: 30 MPa}, steel: {shape: PIPE508x8, Fy: 331 MPa}}
    member: {type: joint, beam: {shape: BH350x280x12x30}, plate: {weld: 10 mm}, stiffener: {height: 75 mm, thickness: 15 mm}}
    expect: {NA: 188.553 mm, V_n: 2738 kN}
    tolerance: 0.0001
