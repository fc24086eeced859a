clause: concrete
title: {zh-TW: Mander 圍束混凝土模式, en: Mander's confined concrete}
basis: unverified
source: {zh-TW: Mander、Priestley 與 Park（1988），未見原文, en: "Mander, Priestley and Park (1988), not seen"}
symbols:
  b_c: {kind: length, measure: axis.core_breadth, by: axis, zh-TW: 核心寬度（量至箍筋外緣）, en: "Width of the core, to the outside of the hoops"}
  k_e: {kind: number, input: section.hoops.effectiveness, default: "0.75", range: ["0", "1"], zh-TW: 圍束有效係數, en: Share of the core that is effectively confined}
  f_l: {kind: stress, print: "f'_l", zh-TW: 有效側向圍束壓力, en: Effective confining pressure}
  f_cc: {kind: stress, print: "f'_cc", zh-TW: 圍束混凝土強度, en: Strength of the confined concrete}
  eps_0: {kind: number, print: ε_0, zh-TW: 無圍束混凝土尖峰應變, en: Strain at the peak of unconfined concrete}
  eps_cc: {kind: number, print: ε_cc, zh-TW: 圍束混凝土尖峰應變, en: Strain at the peak of confined concrete}
  eps_sp: {kind: number, print: ε_sp, zh-TW: 保護層完全剝落時之應變, en: Strain at which the cover has spalled}
  eps_n: {kind: number, print: ε_n, zh-TW: 最大軸力時之應變, en: Strain at the squash load}
rules:
  - formula: eps_0 = 0.002
  - formula: eps_sp = 0.005
  - {formula: E_c = 5000 * sqrt(f_c), holds_in: N-mm}
  - formula: E_s = 200000 MPa
  - id: concrete/hoops
    when: has_hoops
    formula: f_l = k_e * F_yh * min(A_v[x] / (b_c[x] - d_h), A_v[y] / (b_c[y] - d_h)) / s
    note: {zh-TW: 兩向圍束不等時取較小者。, en: "Where the two directions differ, the lesser pressure is taken for both."}
  - {id: concrete/no-hoops, when: not has_hoops, formula: f_l = 0 MPa}
  - formula: f_cc = f_c * (-1.254 + 2.254 * sqrt(1 + 7.94 * f_l / f_c) - 2 * f_l / f_c)
  - formula: eps_cc = eps_0 * (1 + 5 * (f_cc / f_c - 1))
  - analysis: moment-curvature
    with: {law: mander, axial: P_u, angle: theta, strain_limit: eps_max, fallen_share: r_u,
      cover_strength: f_c, cover_strain: eps_0, cover_modulus: E_c, cover_fall_strain: 2 * eps_0, cover_end_strain: eps_sp,
      core_strength: f_cc, core_strain: eps_cc, core_modulus: E_c,
      modulus: E_s, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {M_max: peak_moment, phi_max: peak_curvature, eps_m: peak_strain, M_1: yield_moment, phi_1: yield_curvature,
      M_min: least_moment, phi_f: fallen_curvature}
  - formula: M_n = M_max
  - analysis: fibre-squash
    with: {law: mander, strain_limit: eps_max,
      cover_strength: f_c, cover_strain: eps_0, cover_modulus: E_c, cover_fall_strain: 2 * eps_0, cover_end_strain: eps_sp,
      core_strength: f_cc, core_strain: eps_cc, core_modulus: E_c,
      modulus: E_s, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {P_n: compression, eps_n: strain}
examples:
  - source: "Separate arithmetic: 0.75 × 400 × 400 / 400 / 100 = 3; 30 × (−1.254 + 2.254 √1.794 − 0.2)"
    given: {f_c: 30 MPa, F_yh: 400 MPa, has_hoops: true, "A_v[x]": 400 mm2, "A_v[y]": 400 mm2, "b_c[x]": 410 mm, "b_c[y]": 310 mm, d_h: 10 mm, s: 100 mm}
    expect: {f_l: 3 MPa, f_cc: 46.950 MPa, eps_cc: 0.007650, E_c: 27386 MPa, eps_sp: 0.005, E_s: 200000 MPa}
    tolerance: 0.0002
  - source: "Separate arithmetic: with no hoops, all peaks together at 0.002, so 30 × (160,000 − 2026.8) + 400 × 2026.8"
    units: SI
    section:
      type: rc
      width: 400 mm
      depth: 400 mm
      concrete: {fc: 30 MPa}
      bars:
        Fy: 400 MPa
        rows: [{bar: D25, from_top: 60 mm, from_side: [60 mm]}, {bar: D25, from_bottom: 60 mm, from_side: [60 mm]}]
    expect: {f_cc: 30 MPa, P_n: 5549.9 kN}
    tolerance: 0.0005
