clause: "4.5"
title: {zh-TW: 接頭區剪力模型, en: Shear model of the joint}
basis: unverified
source: {zh-TW: 開裂轉換斷面之力平衡；報告之中性軸係以斷面分析程式求得, en: "Equilibrium of the cracked transformed section; the report takes its neutral axis from a section program"}
for: {member: joint, section: filled, shape: pipe}
symbols:
  NA: {kind: length, print: c, input: member.neutral_axis, range: [1 mm, 5 m], zh-TW: 柱之中性軸深度（自管壁內緣起算）, en: "Depth of the column's neutral axis, from the inside of the tube"}
  alpha: {kind: angle, zh-TW: 受壓區圓心角之半, en: Half of the angle that the compression zone subtends}
rules:
  - formula: NA = R * (1 - cos(alpha))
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
examples:
  - source: Separate arithmetic, with the concrete's first moment integrated numerically; the strength is that of table 4.5
    section: {type: filled, concrete: {fc: 30 MPa}, steel: {shape: PIPE508x8, Fy: 331 MPa}}
    member: {type: joint, beam: {shape: BH350x280x12x30}, plate: {weld: 10 mm}, stiffener: {height: 75 mm, thickness: 15 mm}}
    expect: {NA: 188.553 mm, V_n: 2738 kN}
    tolerance: 0.0001
