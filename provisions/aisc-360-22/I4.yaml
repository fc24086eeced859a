clause: I4.2
title: {zh-TW: 填充型構材之剪力強度, en: Shear strength of filled members}
basis: secondary
source: {zh-TW: AISC 設計例第 16 版第 I 章, en: "AISC Design Examples v16.0, chapter I"}
for: {section: filled}
symbols:
  a_v: {kind: length, input: member.shear_span, range: [1 cm, 300 m], zh-TW: 剪力跨（最大彎矩除以最大剪力）, en: "Shear span: the greatest moment over the greatest shear"}
  A_vs: {kind: area, print: A_v, zh-TW: 鋼管之承剪面積, en: Shear area of the tube}
  K_c: {kind: number, zh-TW: 混凝土之剪力跨係數, en: Factor on the concrete for a short shear span}
  K_cmax: {kind: number, print: "K_{c,max}", zh-TW: 剪力跨係數之上限, en: Greatest factor for a short shear span}
changes:
  - {replace: I2.1d/phi_v-rolled, basis: secondary}
  - {replace: I2.1d/phi_v, basis: secondary}
  - {replace: I2.1d/phi_v-ties, basis: secondary}
  - {replace: I2.1d/V_n, basis: secondary}
  - {replace: I2.1d/V_n-ties, basis: secondary}
  - {replace: I2.1d/V_n-concrete, basis: secondary}
  - {replace: I2.1d/phi_V_n, clause: I4, clause_title: &shear {zh-TW: 剪力強度, en: Shear strength}}
  - {replace: I2.1d/shear, clause: I4, clause_title: *shear}
  - {replace: I2.2d/phi_v, basis: secondary}
  - {replace: I2.2d/shear, basis: secondary}
  - {replace: I2.2d/V_n, equation: I4-1, formula: V_n = 0.6 * A_vs * F_ys + 0.06 * K_c * A_c * sqrt(f_c), holds_in: kip-in}
  - repeal: G/V_ns-box
  - repeal: G/V_ns-round
  - repeal: F_crv
rules:
  - {id: I4.2/A_vs, for: {shape: box}, formula: A_vs = 2 * h_v * t_v}
  - {id: I4.2/A_vs-round, for: {shape: pipe}, formula: A_vs = 2 * A_s / pi, basis: unverified, source: &unseen {zh-TW: 一般知識，未見出處, en: General knowledge; no source was seen}}
  - {gives: K_cmax, table: {by: shape, rows: {box: "10", pipe: "9"}}, basis: unverified, source: *unseen}
  - id: I4.2/K_c-short
    when: given(a_v) and a_v / h < 0.7 and lambda <= lambda_p
    formula: K_c = 1 + (K_cmax - 1) * (0.7 - a_v / h) / (0.7 - 0.5)
    at_most: K_cmax
    basis: unverified
    source: *unseen
    jump: {zh-TW: 僅結實管壁得提高。, en: Only compact walls earn the increase.}
  - id: I4.2/K_c
    when: otherwise
    formula: K_c = 1
    note: {zh-TW: 未輸入 shear_span 時保守視為長剪力跨。, en: "With no shear_span, the span is taken as long, which is on the safe side."}
examples:
  - source: Separate arithmetic
    given: &tube {section: filled, shape: box, F_ys: 72.5 ksi, f_c: 4 ksi, A_c: 300 in2, A_s: 30 in2, h: 20 in, h_v: 19 in, t_v: 0.5 in, lambda: 38}
    expect: {phi_V_n: 776.25 kip}
    tolerance: 0.00001
  - {source: Separate arithmetic, given: {<<: *tube, a_v: 13 in}, expect: {K_c: 3.25}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *tube, a_v: 14.4 in}, expect: {K_c: 1}}
  - {source: Separate arithmetic, given: {<<: *tube, a_v: 5 in, lambda: 46}, expect: {K_c: 1}}
  - {source: Separate arithmetic, given: {<<: *tube, a_v: 5 in, shape: pipe}, expect: {V_n: 1154.79 kip}, tolerance: 0.00001}
