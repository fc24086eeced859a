# The report states no range. This is what its four tests cover, and where its formulas keep their meaning.
clause: "4.6"
title: {zh-TW: 試驗涵蓋之範圍, en: What the tests cover}
basis: secondary
source: {zh-TW: 歐昱辰等（2012）之四組試體, en: The four specimens of Ou et al. (2012)}
for: {member: joint, section: filled, shape: pipe}
rules:
  - id: 4.6/exterior
    title: {zh-TW: 鋼梁置中接入之外柱接頭, en: An exterior joint with a steel beam on its centre line}
    scope: joint_position == "exterior" and beam_type == "steel" and e_beam == 0
  - id: 4.6/concrete
    title: {zh-TW: 常重混凝土且無鋼筋, en: Normal-weight concrete with no bars}
    scope: concrete_weight == "normal" and not has_bars
  - id: 4.6/plate-width
    title: {zh-TW: 貫穿板寬度在試驗範圍內, en: The plate's width is within the tested range}
    scope: 0.569 <= b_p / D_c <= 0.712
  - id: 4.6/axial
    title: {zh-TW: 軸力在試驗範圍內, en: The axial load is within the tested range}
    when: joint_filled
    scope: 0 <= P_u <= 0.1 * (A_s * F_ys + 0.85 * f_c * A_c)
  - id: 4.6/axial-empty
    title: {zh-TW: 空鋼管之軸力在試驗範圍內, en: The axial load on an empty tube is within the tested range}
    when: not joint_filled
    scope: 0 <= P_u <= 0.1 * A_s * F_ys
  - id: 4.6/stiffener
    title: {zh-TW: 加勁板增加承壓面積, en: The stiffener adds to the bearing area}
    when: joint_filled and given(h_st)
    scope: b_s1 * h_s1 >= h_st * t_st
  - id: 4.6/one-size
    title: {zh-TW: 試驗僅有一種尺寸與材料, en: One size and one set of materials were tested}
    judgement:
      zh-TW: 全部試體均為 508 × 8 mm 鋼管、350 mm 深之鋼梁及 30 MPa 混凝土，此模型未經獨立試驗驗證，且高估空鋼管之強度 6%。能否用於本接頭須由設計者判斷。
      en: Every specimen had a 508 × 8 mm tube, a beam 350 mm deep and 30 MPa concrete. The model has no independent validation, and overestimates the empty tube by 6%. Whether it suits this joint is for the engineer to judge.
examples:
  - source: "Separate arithmetic on FP2CS: 0.569 / (280 / 492); 600 / (0.1 × 9007.5); 75 × 15 / (35 × 115)"
    section: &tube {type: filled, concrete: {fc: 30 MPa}, steel: {shape: PIPE508x8, Fy: 331 MPa}}
    member: &joint {type: joint, position: exterior, beam: {shape: BH350x280x12x30}, plate: {weld: 10 mm}, stiffener: {height: 75 mm, thickness: 15 mm}, loads: {E: {P: 600 kN}}}
    checks: {4.6/exterior: pass, 4.6/concrete: pass, 4.6/plate-width: pass 0.999814, 4.6/axial: pass 0.666116, 4.6/axial-empty: not-applicable, 4.6/stiffener: pass 0.279503, 4.6/one-size: judgement}
    tolerance: 0.00005
  - source: "Separate arithmetic: (400 / 492) / 0.712; 500 / (0.1 × 4159.5)"
    section: {<<: *tube, concrete: {fc: 30 MPa, weight: all-lightweight}}
    member: {<<: *joint, position: interior, filled: false, beam: {shape: BH350x400x12x30}, loads: {E: {P: 500 kN}}}
    checks: {4.6/exterior: out-of-scope, 4.6/concrete: out-of-scope, 4.6/plate-width: out-of-scope 1.14187, 4.6/axial-empty: out-of-scope 1.20208, 4.6/stiffener: not-applicable}
    tolerance: 0.00005
  - source: A column in tension, and a beam off centre
    section: *tube
    member: {<<: *joint, beam: {shape: BH350x280x12x30, offset: 10 mm}, loads: {E: {P: -1 kN}}}
    checks: {4.6/axial: out-of-scope, 4.6/exterior: out-of-scope}
