# Named so that it is read after chapter I, whose strengths it combines.
clause: H1
title: {zh-TW: 軸力與彎矩共同作用, en: Axial force with flexure}
basis: secondary
source: {zh-TW: Handbook of Civil Engineering Calculations 第二版；AISC 設計例第 16 版, en: "Handbook of Civil Engineering Calculations, 2nd ed.; AISC Design Examples v16.0"}
for: {member: column, section: [encased, filled]}
rules:
  - id: H1-1a
    check: interaction
    title: &title {zh-TW: 軸力與彎矩之互制, en: Axial force with flexure}
    when: curve == "H1" and P_r / P_c >= 0.2
    require: P_r / P_c + (8 / 9) * (M_r[x] / phi_M_n[x] + M_r[y] / phi_M_n[y]) <= 1.0
  - id: H1-1b
    check: interaction
    title: *title
    when: curve == "H1" and P_r / P_c < 0.2
    require: P_r / (2 * P_c) + (M_r[x] / phi_M_n[x] + M_r[y] / phi_M_n[y]) <= 1.0
examples:
  - source: Separate arithmetic on the strengths of AISC Design Examples, example H.1B (W14x99)
    given: &column {member: column, section: encased, P_u: 400 kip, "M_u[x]": 250 kip-ft, "M_u[y]": 80 kip-ft,
      phi_P_n: 1130 kip, phi_P_nt: 500 kip, "phi_M_n[x]": 642 kip-ft, "phi_M_n[y]": 311 kip-ft}
    checks: {interaction: pass 0.928776}
    tolerance: 0.00001
  - {source: Separate arithmetic, given: {<<: *column, P_u: 226 kip}, checks: {interaction: pass 0.774794}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *column, P_u: 225 kip}, checks: {interaction: pass 0.7462}, tolerance: 0.00001}
  - {source: Separate arithmetic, given: {<<: *column, P_u: -400 kip}, checks: {interaction: fail 1.37479}, tolerance: 0.00001}
  - {source: By inspection, given: {<<: *column, P_u: 0 kip, "M_u[x]": 642 kip-ft, "M_u[y]": 0 kip-ft}, expect: {P_c: 1130 kip}, checks: {interaction: pass 1}}
  - {source: By inspection, given: {<<: *column, P_u: 1130 kip, "M_u[x]": 0 kip-ft, "M_u[y]": 0 kip-ft}, checks: {interaction: pass 1}}
  - {source: Separate arithmetic, given: {<<: *column, P_u: 226 kip, "M_u[x]": 1284 kip-ft, "M_u[y]": 0 kip-ft}, checks: {interaction: fail 1.97778}, tolerance: 0.00001}
