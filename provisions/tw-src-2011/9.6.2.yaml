clause: "9.6.2"
title: {zh-TW: 柱之耐震剪力, en: Seismic shear in a column}
basis: secondary
source: {zh-TW: 內政部建築研究所 SRC 構造設計教材例題 14，及一套公開之程式實作, en: "ABRI's SRC design guide, example 14, and one public implementation"}
for: {member: column, section: [encased, filled, encased-filled], seismic: true}
symbols:
  M_ct: {kind: moment, input: member.frame.about_*.Mct, by: axis, zh-TW: 柱頂之可能彎矩, en: Probable moment at the top of the column}
  M_cb: {kind: moment, input: member.frame.about_*.Mcb, by: axis, zh-TW: 柱底之可能彎矩, en: Probable moment at the foot of the column}
  M_prc: {kind: moment, zh-TW: RC 部分之可能彎矩強度, en: Probable moment strength of the RC part}
  M_pr: {kind: moment, zh-TW: 可能彎矩強度, en: Probable moment strength}
rules:
  - id: 9.6-5
    formula: V_e = (M_ct + M_cb) / L_n
  - analysis: moment-strength
    with: {method: strain, part: rc, displaced_by: displaced_concrete, axis: axis, sense: sense,
      block_stress: f_block, block_ratio: beta_1, crushing_strain: eps_cu, modulus: E_r, bar_yield: F_pr}
    outputs: {M_prc: moment}
    note: {zh-TW: 剪力依無軸力時之可能彎矩強度分配。, en: The shear is shared by the probable moments at no axial load.}
  - formula: M_pr = M_ns + M_prc
  - id: 9.6.2/shear-steel
    check: seismic-shear-steel
    for: {section: [encased, encased-filled]}
    title: {zh-TW: 鋼骨部分之耐震剪力, en: Seismic shear in the steel part}
    each: axis
    require: phi_vs * V_ns >= (M_ns / M_pr) * V_e
  - id: 9.6.2/shear-rc
    check: seismic-shear-rc
    for: {section: [encased, encased-filled]}
    title: {zh-TW: RC 部分之耐震剪力, en: Seismic shear in the RC part}
    each: axis
    require: phi_vrc * V_nrc >= (M_prc / M_pr) * V_e
  - id: 9.6.2/filled
    check: seismic-shear-steel
    for: {section: filled}
    title: {zh-TW: 鋼骨部分之耐震剪力, en: Seismic shear in the steel part}
    each: axis
    require: phi_vs * V_ns >= V_e
    basis: unverified
    source: {zh-TW: 未見填充型鋼管柱之剪力條文, en: No clause on shear in a filled tube was seen}
