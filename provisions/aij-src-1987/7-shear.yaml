# Equation numbers are those that one implementation cites; it does not name its edition.
clause: shear
title: {zh-TW: 剪力強度, en: Shear}
basis: secondary
source: {zh-TW: 兩套互不相關之公開程式實作, en: Two unrelated public implementations}
symbols:
  shear_span: {kind: length, input: member.shear_span, range: [5 cm, 100 m], print: a, zh-TW: 剪力跨度，即構材最大彎矩與最大剪力之比 M/Q, en: "Shear span: the member's greatest moment over its greatest shear, M/Q"}
  L_n: {kind: length, input: member.frame.clear_length, range: [5 cm, 300 m], print: "l'", zh-TW: 梁之淨跨或柱之淨高, en: "Clear span of a beam, or clear height of a column"}
  A_wc: {kind: area, measure: steel.clear_shear_area, by: axis, print: a_web, zh-TW: 平行於剪力之腹板淨面積, en: Clear area of the webs that lie along the shear}
  sA_w: {kind: area, print: "_{s}A_w", zh-TW: 鋼骨之有效剪力面積, en: Shear area of the steel}
  alpha: {kind: number, zh-TW: 剪力跨度比之增強係數, en: Factor for the shear span}
  p_w: {kind: number, zh-TW: 計入之箍筋比, en: Ratio of hoop steel that counts}
  b_net: {kind: length, print: "b'", zh-TW: 鋼骨翼板處混凝土之淨寬度, en: Width of the concrete beside the flange}
  beta: {kind: number, zh-TW: 鋼骨腹板之換算面積比, en: Transformed area of the web over that of the concrete}
  sQ_A: {kind: force, print: "_{s}Q_A", zh-TW: 鋼骨部分之容許剪力, en: Allowable shear of the steel part}
  rQ_A: {kind: force, print: "_{r}Q_A", zh-TW: RC 部分之容許剪力, en: Allowable shear of the RC part}
  Q_A: {kind: force, zh-TW: 柱之長期容許剪力, en: Long-term allowable shear of a column}
  F_s: {kind: stress, zh-TW: 混凝土之剪力強度, en: Shear strength of the concrete}
  sQ_sU: {kind: force, print: "_{s}Q_sU", zh-TW: 鋼骨部分剪力降伏時之剪力, en: Shear at which the steel's web yields}
  rQ_sU: {kind: force, print: "_{r}Q_sU", zh-TW: RC 部分剪力破壞時之剪力, en: Shear at which the RC part fails in shear}
  rM_ends: {kind: moment, print: "_{r}M_{U,1+2}", zh-TW: RC 部分兩端極限彎矩之和, en: Sum of the RC part's ultimate moments at the two ends}
  sQ_U: {kind: force, print: "_{s}Q_U", zh-TW: 鋼骨部分之極限剪力, en: Ultimate shear of the steel part}
  rQ_U: {kind: force, print: "_{r}Q_U", zh-TW: RC 部分之極限剪力, en: Ultimate shear of the RC part}
  Q_U: {kind: force, zh-TW: 極限剪力, en: Ultimate shear}
rules:
  - id: shear/weak-axis
    equation: "61"
    when: shape == "H" and I_s < max(I_s[x], I_s[y])
    formula: sA_w = 4 / 3 * b_f * t_f
    jump: {zh-TW: 繞弱軸時由翼板承受剪力。, en: About the weak axis the flanges carry the shear.}
  - id: shear/web
    when: otherwise
    formula: sA_w = A_wc
  - id: shear/alpha
    when: given(shear_span)
    formula: alpha = 4 / (shear_span / d + 1)
    at_most: "2"
    at_least: "1"
  - id: shear/alpha-least
    when: not given(shear_span)
    formula: alpha = 1
    note: {zh-TW: 未輸入剪力跨度（shear_span）時，保守取最小值。, en: "Where shear_span is not given, the least value is taken."}
  - {id: shear/p_w, for: {has_hoops: true}, formula: p_w = A_v / (b * s), at_most: 0.6%}
  - {id: shear/no-hoops, for: {has_hoops: false}, formula: p_w = 0}
  - {id: shear/b_net, for: {is_round: false, shape: [H, T, tee, box, pipe]}, formula: b_net = b - b_s}
  - {id: shear/b_net-cross, for: {is_round: false, shape: cross}, formula: "b_net = b - max(b_f, b_f2)"}
  - id: shear/round
    for: {is_round: true}
    gives: b_net
    out_of_scope: {zh-TW: 剪力公式僅適用於矩形斷面。, en: The shear formulas are for rectangles only.}
  - formula: sQ_A = sA_w * sf_s
  - id: shear/rQ_A-beam
    for: {member: beam}
    formula: rQ_A = b * rj * min(alpha * f_s + 0.5 * p_w * wf_t, 2 * (b_net / b) * f_s + p_w * wf_t)
  - id: shear/rQ_A-column
    equation: 62, 63
    for: {member: column}
    formula: rQ_A = b * rj * min(f_s + 0.5 * p_w * wf_t, 2 * (b_net / b) * f_s + p_w * wf_t)
  - formula: beta = n * sA_w / (b * rj)
  - formula: Q_A = (1 + beta) * b * rj * min(alpha, 3 * b_net / b) * f_s

  - id: shear/F_s
    equation: "124"
    formula: F_s = min(0.15 * f_c, 22.5 kgf/cm2 + 4.5 * f_c / 100)
  - formula: sQ_sU = sA_w * F_ys / sqrt(3)
  - id: shear/rQ_sU
    equation: "123"
    formula: rQ_sU = b * rj * min(0.5 * alpha * F_s + 0.5 * p_w * F_yh, (b_net / b) * F_s + p_w * F_yh)
  - formula: L_n = L
  - {id: shear/beam-ends, for: {member: beam}, formula: rM_ends = (A_rt + A_rc) * F_yr * md}
  - {id: shear/column-ends, for: {member: column}, formula: rM_ends = 2 * rM_U}
  - id: shear/sQ_U
    equation: 126, 127
    formula: sQ_U = min(2 * sM_U / L_n, sQ_sU)
  - id: shear/rQ_U
    equation: "121"
    formula: rQ_U = min(rM_ends / L_n, rQ_sU)
  - id: shear/Q_U
    equation: "119"
    formula: Q_U = rQ_U + sQ_U
    note: {zh-TW: 假設構材受雙曲率彎曲，且兩端均為此斷面。, en: "The member is taken to bend in double curvature, with this section at both ends."}

  - id: shear/beam-steel
    check: shear-steel
    for: &beam {member: beam, section: encased}
    title: &steel {zh-TW: 鋼骨部分之剪力, en: Shear in the steel part}
    when: term != "factored"
    exempt: &whole {zh-TW: 此種載重以全斷面檢核剪力。, en: Under these loads the section's shear is checked as a whole.}
    require: (sM / M_A) * V_u <= sQ_A
    note: &shared {zh-TW: 剪力依兩部分之容許彎矩分配。, en: The shear is shared as the allowable moments of the two parts.}
  - id: shear/beam-rc
    check: shear-rc
    for: *beam
    title: &rc {zh-TW: RC 部分之剪力, en: Shear in the RC part}
    when: term != "factored"
    exempt: *whole
    require: (rM / M_A) * V_u <= rQ_A
  - id: shear/beam-ultimate
    check: shear
    for: *beam
    title: &both {zh-TW: 全斷面之剪力, en: Shear in the whole section}
    when: term == "factored" and V_u > 0
    exempt: &apart {zh-TW: 無剪力，或剪力由兩部分分別檢核。, en: "There is no shear, or the two parts are checked apart."}
    require: V_u <= Q_U
  - id: shear/column-steel
    check: shear-steel
    for: &column {member: column, section: [encased, encased-filled]}
    title: *steel
    each: axis
    when: term == "short-term" and V_u > 0
    exempt: &none {zh-TW: 無短期載重之剪力。, en: No short-term load has a shear.}
    require: (sM / M_A) * V_u <= sQ_A
    note: *shared
  - id: shear/column-rc
    check: shear-rc
    for: *column
    title: *rc
    each: axis
    when: term == "short-term" and V_u > 0
    exempt: *none
    require: (rM / M_A) * V_u <= rQ_A
  - id: shear/column-long
    check: shear
    for: *column
    title: *both
    each: axis
    when: term == "long-term" and V_u > 0
    exempt: *apart
    require: V_u <= Q_A
  - id: shear/column-ultimate
    check: shear
    for: *column
    title: *both
    each: axis
    when: term == "factored" and V_u > 0
    exempt: *apart
    require: V_u <= Q_U
  - id: shear/filled
    check: shear-steel
    for: &filled {member: column, section: filled}
    title: *steel
    each: axis
    when: term != "factored"
    require: V_u <= sQ_A
    basis: unverified
    source: &tube {zh-TW: 未見填充型鋼管之剪力規定；剪力全由鋼管承受, en: No rule for shear in a filled tube was seen; the tube carries it all}
  - id: shear/filled-ultimate
    check: shear-steel
    for: *filled
    title: *steel
    each: axis
    when: term == "factored"
    require: V_u <= sQ_sU
    basis: unverified
    source: *tube
  # A pipe has no separate plates for each direction, so two shears that pass alone may fail together.
  - id: shear/pipe
    check: shear-steel
    for: &pipe {member: column, section: filled, shape: pipe}
    title: &resultant {zh-TW: 圓管之合成剪力, en: Resultant shear in the pipe}
    when: term != "factored" and V_u[x] > 0 and V_u[y] > 0
    require: sqrt(V_u[x]^2 + V_u[y]^2) <= sQ_A
    basis: unverified
    source: *tube
  - id: shear/pipe-ultimate
    check: shear-steel
    for: *pipe
    title: *resultant
    when: term == "factored" and V_u[x] > 0 and V_u[y] > 0
    require: sqrt(V_u[x]^2 + V_u[y]^2) <= sQ_sU
    basis: unverified
    source: *tube
  - id: shear/encased-pipe
    for: {member: column, section: encased-filled, shape: pipe}
    title: *resultant
    when: V_u[x] > 0 and V_u[y] > 0
    exempt: {zh-TW: 無同時作用之兩向剪力。, en: No load has shears in both directions.}
    judgement: {zh-TW: 兩向剪力分別檢核；圓管承受其合力，請另行確認。, en: "Each direction is checked alone. The pipe carries their resultant, so confirm that separately."}
  - id: shear/seismic
    for: {member: [beam, column], section: [encased, filled, encased-filled]}
    title: {zh-TW: 地震時之設計剪力, en: Design shear in an earthquake}
    when: term == "short-term"
    exempt: {zh-TW: 無短期載重。, en: No load is short-term.}
    not_implemented: {zh-TW: 剪力依輸入值檢核，未依構材端部之彎矩強度放大。, en: "The shear is checked as typed, and is not raised to match the member's end moments."}
  - id: other/unchecked
    clause: other
    clause_title: {zh-TW: 其他, en: Other matters}
    for: {member: [beam, column], section: [encased, filled, encased-filled]}
    title: {zh-TW: 握裹、配筋細則、開孔、接頭、續接、柱腳與撓度, en: "Bond, bar details, openings, joints, splices, column bases and deflection"}
    not_implemented: {zh-TW: 未檢核。, en: These are not checked.}
strengths:
  - {name: shear, for: {member: [beam, column], section: [encased, encased-filled]}, nominal: sQ_sU + rQ_sU}
  - {name: shear, for: {member: column, section: filled}, nominal: sQ_sU}
examples:
  - source: "Separate arithmetic for a beam in the long term"
    section: &welded
      type: encased
      width: 700 mm
      depth: 800 mm
      concrete: {fc: 24 MPa}
      steel: {shape: BH500x300x12x20, Fy: 325 MPa}
      bars:
        Fy: 345 MPa
        rows:
          - {bar: D25, from_top: 70 mm, from_side: [70 mm, 150 mm]}
          - {bar: D25, from_bottom: 70 mm, from_side: [70 mm, 150 mm]}
      hoops: {bar: D13, spacing: 100 mm, cover: 40 mm, Fy: 295 MPa}
    member: {shear_span: 1.5 m, loads: {U: {kind: long-term, Vy: 600 kN}}}
    checks: {shear-steel: pass 0.617533, shear-rc: pass 0.296624, shear: not-applicable, shear/seismic: not-applicable,
      other/unchecked: not-implemented}
    tolerance: 0.001
  - source: "Separate arithmetic for a short beam at ultimate, which fails in shear"
    section: *welded
    member: {length: 0.9 m, loads: {U: {kind: factored, Vy: 400 kN}}}
    checks: {shear: pass 0.19908}
    tolerance: 0.001
  - source: "Separate arithmetic for a long beam at ultimate, which yields at its ends"
    section: *welded
    member: {length: 8 m, loads: {U: {kind: factored, Vy: 400 kN}}}
    checks: {shear: pass 0.997623}
    tolerance: 0.001
  - source: "Separate arithmetic for a column in the short term"
    section: *welded
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, loads: {U: {kind: short-term, P: 2000 kN, Vy: 900 kN}}}
    checks: {shear-steel: pass 0.511243, shear-rc: pass 0.508649, shear/seismic: not-implemented}
    tolerance: 0.001
  - source: "Separate arithmetic for a column in the long term, about its weak axis"
    section: *welded
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, shear_span: 0.5 m, loads: {U: {kind: long-term, P: 2000 kN, Vx: 300 kN}}}
    expect: {alpha: 2}
    checks: {shear: pass 0.68536}
    tolerance: 0.001
  - source: "Separate arithmetic for a column at ultimate"
    section: *welded
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, loads: {U: {kind: factored, P: 3000 kN, Vy: 900 kN}}}
    checks: {shear: pass 0.726265}
    tolerance: 0.001
  - source: "Separate arithmetic for a filled box, with two walls of 460 × 20"
    section: {type: filled, concrete: {fc: 36 MPa}, steel: {shape: BOX500x500x20x20, Fy: 325 MPa}}
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, loads: {U: {kind: long-term, Vx: 1000 kN}}}
    checks: {shear-steel: pass 0.434461}
    tolerance: 0.0001
  - source: "Separate arithmetic for a filled box, with two walls of 460 × 20"
    section: {type: filled, concrete: {fc: 36 MPa}, steel: {shape: BOX500x500x20x20, Fy: 325 MPa}}
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, loads: {U: {kind: factored, Vx: 1000 kN}}}
    checks: {shear-steel: pass 0.289641}
    tolerance: 0.0001
  - source: "Separate arithmetic beside a wide flange, with more hoops than count"
    given: &wide {member: beam, section: encased, shape: cross, is_round: false, has_hoops: true, b: 500 mm, d: 800 mm, b_f: 400 mm, b_f2: 420 mm,
      A_v: 400 mm2, s: 100 mm, shear_span: 4 m, f_s: 1 MPa, wf_t: 195 MPa, f_c: 18 MPa, F_yh: 295 MPa}
    expect: {alpha: 1, p_w: 0.006, rQ_A: 521.5 kN, F_s: 2.7 MPa, rQ_sU: 770.7 kN}
    tolerance: 0.0001
  - source: "Separate arithmetic for the same section as a column"
    given: {<<: *wide, member: column}
    expect: {rQ_A: 521.5 kN}
    tolerance: 0.0001
  - source: "The formulas do not cover a round section"
    given: {is_round: true}
    expect: {b_net: out-of-scope}
  - source: "Separate arithmetic: a resultant of 2500 kN on half of π × 480 × 20, at 325 / (1.5 √3)"
    section: &filled-pipe {type: filled, concrete: {fc: 36 MPa}, steel: {shape: PIPE500x20, Fy: 325 MPa}}
    member: {type: column, length: 4 m, Kx: 1, Ky: 1, loads: {U: {kind: long-term, Vx: 1500 kN, Vy: 2000 kN}}}
    checks: {shear-steel: fail 1.32531}
    tolerance: 0.0001
  - source: "Separate arithmetic for the same pipe, at 325 / √3"
    section: *filled-pipe
    member: {type: column, length: 4 m, Kx: 1, Ky: 1, loads: {U: {kind: factored, Vx: 1500 kN, Vy: 2000 kN}}}
    checks: {shear-steel: pass 0.883539}
    tolerance: 0.0001
  - source: By inspection
    given: {member: column, section: encased-filled, shape: pipe, "V_u[x]": 1 kN, "V_u[y]": 1 kN}
    checks: {shear/encased-pipe: judgement}
