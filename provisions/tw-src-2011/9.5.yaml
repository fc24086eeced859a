clause: "9.5"
title: {zh-TW: 梁之耐震設計, en: Seismic design of beams}
basis: unverified
source: {zh-TW: 本節大部分條文未見；比照 9.6.2 節與混凝土規範 18.3, en: Most of this clause was not seen; this follows 9.6.2 and clause 18.3 of the RC code}
for: {member: beam, section: encased, seismic: true}
symbols:
  V_g: {kind: force, input: member.frame.gravity_shear, zh-TW: 因數化重力載重於梁端之剪力, en: Shear at the end from factored gravity load}
  F_pr: {kind: stress, zh-TW: 計算可能彎矩強度所用之主筋應力, en: Stress of the bars at the probable moment}
  M_prcp: {kind: moment, print: "M_prc^+", zh-TW: RC 部分之可能正彎矩強度, en: Probable positive moment of the RC part}
  M_prcn: {kind: moment, print: "M_prc^-", zh-TW: RC 部分之可能負彎矩強度, en: Probable negative moment of the RC part}
  M_prs: {kind: moment, print: ΣM_pr, zh-TW: 兩端可能彎矩強度之和, en: Sum of the probable moments at the two ends}
  V_e: {kind: force, zh-TW: 兩端產生塑鉸時之需要剪力, en: Required shear with a hinge at each end}
rules:
  - id: 9.5/F_pr
    for: {member: [beam, column], section: [encased, encased-filled]}
    formula: F_pr = 1.25 * F_yr
    basis: secondary
    source: {zh-TW: 一套引用官方條文之公開程式實作, en: One public implementation that cites the official text}
  - analysis: moment-strength
    with: &probable {method: strain, part: rc, displaced_by: displaced_concrete, axis: axis, sense: '"positive"',
      block_stress: f_block, block_ratio: beta_1, crushing_strain: eps_cu, modulus: E_r, bar_yield: F_pr}
    outputs: {M_prcp: moment}
  - analysis: moment-strength
    with: {<<: *probable, sense: '"negative"'}
    outputs: {M_prcn: moment}
  - formula: M_prs = 2 * M_ns + M_prcp + M_prcn
    note: {zh-TW: 假設梁之兩端均為此斷面。, en: Both ends of the beam are taken to have this section.}
  - formula: V_e = M_prs / L_n + V_g
  - id: 9.5/shear-steel
    check: seismic-shear-steel
    title: {zh-TW: 鋼骨部分之耐震剪力, en: Seismic shear in the steel part}
    require: phi_vs * V_ns >= (2 * M_ns / M_prs) * V_e
  - id: 9.5/shear-rc
    check: seismic-shear-rc
    title: {zh-TW: RC 部分之耐震剪力, en: Seismic shear in the RC part}
    require: phi_vrc * V_nrc >= ((M_prcp + M_prcn) / M_prs) * V_e
  - id: 9.5/span
    title: {zh-TW: 淨跨與有效深度, en: Clear span against the effective depth}
    recommend: L_n >= 4 * d
    note: &stand-in {zh-TW: 此為混凝土規範之限制，未能確認 SRC 規範是否相同，故不符時列為警告。, en: "The limit is the RC code's. Whether the SRC code has it is not known, so a shortfall is a warning."}
  - id: 9.5/bar-ratio
    title: {zh-TW: 拉力鋼筋比之上限, en: Greatest ratio of tension bars}
    recommend: max(A_rt, A_rc) <= 0.025 * b * d
    note: *stand-in
  - id: 9.5/hinge-hoops
    for: {has_hoops: true}
    title: {zh-TW: 塑鉸區之箍筋間距, en: Spacing of the hoops in the hinge zone}
    recommend: s <= min(d / 4, 15 cm, 6 * d_bmin)
    note: *stand-in
  - id: 9.5/rest
    title: {zh-TW: 梁之其餘耐震規定, en: Other seismic rules for beams}
    not_implemented:
      zh-TW: 未見條文：塑鉸區之範圍與續接、正負彎矩強度之比，以及塑鉸區是否不計混凝土之剪力強度（本計算仍予計入）。
      en: "The text was not seen on: the length of the hinge zone and splices in it, the ratio of positive to negative strength, and whether the concrete's shear strength is dropped there (it is counted here)."
examples:
  - source: "Separate arithmetic, bar by bar, with the bars at 5250 kgf/cm²"
    section:
      type: encased
      width: 50 cm
      depth: 80 cm
      concrete: {fc: 280 kgf/cm2}
      steel: {shape: BH500x200x10x16, Fy: 3500 kgf/cm2}
      bars:
        Fy: 4200 kgf/cm2
        rows:
          - {bar: D32, from_top: 7 cm, from_side: [7 cm]}
          - {bar: D32, from_top: 14 cm, from_side: [7 cm]}
          - {bar: D32, from_bottom: 7 cm, from_side: [7 cm]}
      hoops: {bar: D13, spacing: 15 cm, cover: 4 cm, Fy: 4200 kgf/cm2}
    member: {seismic: true, frame: {clear_length: 700 cm, gravity_shear: 15 tf}, loads: {U: {Mx: -100 tf-m}}}
    expect: {M_prcp: 62.0716 tf-m, M_prcn: 108.89 tf-m, V_e: 60.3867 tf}
    checks: {seismic-shear-steel: pass 0.295153, seismic-shear-rc: pass 0.5407, 9.5/span: pass 0.397143, 9.5/bar-ratio: pass 0.374929,
      9.5/hinge-hoops: pass 1, 9.5/rest: not-implemented}
    tolerance: 0.001
  - source: "Separate arithmetic: 15 over 48 / 4"
    given: &beam {member: beam, section: encased, seismic: true, has_hoops: true, s: 15 cm, d: 48 cm, d_bmin: 25.4 mm}
    checks: {9.5/hinge-hoops: warning 1.25}
    tolerance: 0.0001
  - source: "Separate arithmetic: 15 over 6 × 1.59"
    given: {<<: *beam, d_bmin: 15.9 mm}
    checks: {9.5/hinge-hoops: warning 1.57233}
    tolerance: 0.0001
