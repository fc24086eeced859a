clause: "3.1.4"
title: {zh-TW: 纖維元素分析, en: Fibre analysis}
basis: secondary
source: {zh-TW: 廖文賢（2006）第 3.1.2 至 3.1.4 節, en: "Liao (2006), sections 3.1.2 to 3.1.4"}
symbols:
  eps_n: {kind: number, print: ε_n, zh-TW: 最大軸力時之應變, en: Strain at the squash load}
rules:
  - formula: E_s = 200000 MPa
    basis: unverified
    note: {zh-TW: 原文未載；採慣用值。, en: The thesis gives none. This is the usual value.}
  - analysis: moment-curvature
    with: {law: kent-park, axial: P_u, angle: theta, strain_limit: eps_max, fallen_share: r_u,
      cover_strength: f_c, cover_strain: eps_0, cover_softening: Z_u, cover_residual: r_f,
      core_strength: f_cc, core_strain: eps_cc, core_softening: Z_m, core_residual: r_f,
      inner_strength: f_cc, inner_strain: eps_cc, inner_softening: "0", inner_residual: r_f,
      modulus: E_s, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {M_max: peak_moment, phi_max: peak_curvature, eps_m: peak_strain, M_1: yield_moment, phi_1: yield_curvature,
      M_min: least_moment, phi_f: fallen_curvature}
    note:
      zh-TW: 鋼骨外包矩形內之高度圍束區不軟化，其強度取與箍筋核心相同。彎矩對混凝土斷面中心計算。
      en: Concrete inside the rectangle that bounds the steel does not soften, and is taken as no stronger than the core. Moments are about the centre of the concrete.
  - formula: M_n = M_max
  - analysis: fibre-squash
    with: {law: kent-park, strain_limit: eps_max,
      cover_strength: f_c, cover_strain: eps_0, cover_softening: Z_u, cover_residual: r_f,
      core_strength: f_cc, core_strain: eps_cc, core_softening: Z_m, core_residual: r_f,
      inner_strength: f_cc, inner_strain: eps_cc, inner_softening: "0", inner_residual: r_f,
      modulus: E_s, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {P_n: compression, eps_n: strain}
examples:
  - source: Liao (2006), tables 3.8 and 3.9, specimens BH-HO-P2 and CH-HO
    note: The thesis gives neither the hoops nor the places of the bars, so they are inferred.
    units: SI
    section: 
      type: encased
      width: 300 mm
      depth: 300 mm
      concrete: {fc: 31.4 MPa}
      steel: {shape: CROSS BH150x100x6x9+BH175x90x5x8, Fy: 295 MPa}
      bars:
        Fy: 388 MPa
        rows:
          - {bar: D19, area: 284 mm2, from_top: 39 mm, from_side: [39 mm]}
          - {bar: D19, area: 284 mm2, from_bottom: 39 mm, from_side: [39 mm]}
      hoops: {bar: D10, area: 71 mm2, spacing: 100 mm, cover: 20 mm, Fy: 450 MPa}
    member: {type: column, loads: {test: {P: 820 kN, Mx: 150 kN-m}}}
    expect: {M_n: 184 kN-m, P_n: 4648 kN, E_s: 200000 MPa}
    tolerance: 0.025
