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
examples:
  - source: "ABRI SRC design guide, example 14"
    given: {member: column, section: encased, seismic: true, F_ys: 3500 kgf/cm2, L_n: 225 cm, "M_ct[x]": 191.9 tf-m, "M_ct[y]": 191.9 tf-m,
      "M_cb[x]": 191.9 tf-m, "M_cb[y]": 191.9 tf-m, "M_ns[x]": 163.7 tf-m, "M_ns[y]": 163.7 tf-m, "M_prc[x]": 104.7 tf-m, "M_prc[y]": 104.7 tf-m,
      "A_w[x]": 64.22 cm2, "A_w[y]": 64.22 cm2}
    expect: {V_e: 170.6 tf, M_ns / M_pr * V_e: 104.1 tf, M_prc / M_pr * V_e: 66.5 tf, V_ns: 134.9 tf}
    checks: {seismic-shear-steel: pass 0.857496}
    tolerance: 0.001
  - source: "Separate arithmetic, bar by bar, with the bars at 5250 kgf/cm²"
    section: &welded
      type: encased
      width: 65 cm
      depth: 80 cm
      concrete: {fc: 280 kgf/cm2}
      steel: {shape: BH500x304x15x24, Fy: 3500 kgf/cm2}
      bars:
        Fy: 4200 kgf/cm2
        rows:
          - {bar: D25, from_top: 7 cm, from_side: [7 cm, 17 cm]}
          - {bar: D25, from_top: 17 cm, from_side: [7 cm]}
          - {bar: D25, from_bottom: 17 cm, from_side: [7 cm]}
          - {bar: D25, from_bottom: 7 cm, from_side: [7 cm, 17 cm]}
      hoops: {bar: D13, spacing: 10 cm, cover: 4 cm, Fy: 4200 kgf/cm2}
    member: {type: column, length: 350 cm, Kx: 1.53, Ky: 1.83, seismic: true, frame: {clear_length: 300 cm, about_x: {Mct: 120 tf-m, Mcb: 110 tf-m},
      about_y: {Mct: 0 tf-m, Mcb: 0 tf-m}}, loads: {U: {P: 500 tf}}}
    expect: {M_prc: 106.419 tf-m}
    checks: {seismic-shear-steel: pass 0.314952, seismic-shear-rc: pass 0.336698}
    tolerance: 0.001
  - source: "Separate arithmetic for a filled tube: 100 / (0.9 × 200)"
    given: {member: column, section: filled, seismic: true, "V_e[x]": 100 tf, "V_e[y]": 100 tf, "V_ns[x]": 200 tf, "V_ns[y]": 200 tf}
    checks: {seismic-shear-steel: pass 0.555556}
    tolerance: 0.0001
