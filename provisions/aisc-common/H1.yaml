clause: H1
title: {zh-TW: 軸力與彎矩共同作用, en: Axial force with flexure}
basis: secondary
source: {zh-TW: Handbook of Civil Engineering Calculations 第二版；AISC 設計例第 16 版, en: "Handbook of Civil Engineering Calculations, 2nd ed.; AISC Design Examples v16.0"}
for: {member: column, section: [encased, filled]}
symbols:
  P_r: {kind: force, zh-TW: 需要軸力之大小, en: Size of the required axial force}
  P_c: {kind: force, zh-TW: 與軸力同向之設計軸力強度, en: Design axial strength in the direction of the force}
rules:
  - {id: H1/P_r, formula: P_r = abs(P_u)}
  - {id: H1/P_c, when: P_u >= 0, formula: P_c = phi_P_n}
  - id: H1/P_c-tension
    when: P_u < 0
    formula: P_c = phi_P_nt
    jump: {zh-TW: 受拉與受壓之強度不同。, en: Tension and compression have different strengths.}
examples:
  - {source: By inspection, given: &column {member: column, section: encased, P_u: 0 kip, phi_P_n: 1130 kip, phi_P_nt: 500 kip}, expect: {P_c: 1130 kip}}
  - {source: By inspection, given: {<<: *column, P_u: -400 kip}, expect: {P_r: 400 kip, P_c: 500 kip}}
