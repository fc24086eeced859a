clause: "3.3"
title: {zh-TW: 塑性應力分佈法, en: Plastic stress distribution}
basis: secondary
source: {zh-TW: 廖文賢（2006）第 3.3 節, en: "Liao (2006), section 3.3"}
symbols:
  block_depth:
    input: options.block_depth
    default: reduced
    zh-TW: 混凝土應力塊深度
    en: Depth of the concrete's stress block
    choices:
      reduced: {zh-TW: β1 倍中性軸深度（原文）, en: "β1 times that of the neutral axis, as in the thesis"}
      full: {zh-TW: 達中性軸（同 AISC 360）, en: "down to the neutral axis, as in AISC 360"}
  beta_1: {kind: number, zh-TW: 應力塊深度係數, en: Depth of the stress block over that of the neutral axis}
  f_block: {kind: stress, print: f_cb, zh-TW: 應力塊之應力, en: Stress of the block}
  c: {kind: length, zh-TW: 中性軸深度, en: Depth of the neutral axis}
rules:
  - {equation: 3-7, formula: f_block = 0.85 * f_c}
  - id: 3.3/reduced-block
    for: {block_depth: reduced}
    formula: beta_1 = 0.85 - 0.05 * (f_c - 28) / 7
    holds_in: N-mm
    at_most: "0.85"
    at_least: "0.65"
    basis: unverified
    note: {zh-TW: 原文未載 β1；採 ACI 318 之規定。, en: The thesis gives no β1. This is the rule of ACI 318.}
  - {id: 3.3/full-block, for: {block_depth: full}, formula: beta_1 = 1}
  - analysis: moment-strength
    with: {method: plastic, part: whole, displaced_by: both, axis: axis, sense: sense, axial: P_u,
      block_stress: f_block, block_ratio: beta_1, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {M_n: moment, c: depth}
    note:
      zh-TW: 以積分求解，不用式 (3-11) 與 (3-13)：前者誤扣拉力筋面積，後者未計力臂之正負。
      en: "The stresses are integrated in place of equations (3-11) and (3-13): the first deducts the wrong bars, and the second ignores the signs of its lever arms."
  - analysis: axial-strength
    with: {method: plastic, part: whole, displaced_by: both, block_stress: f_block, bar_yield: F_yr, steel_yield: F_ys, extra_steel_yield: F_ye}
    outputs: {P_n: compression}
examples:
  - source: Liao (2006), tables 3.8 and 3.9, specimens BH-HO-P2 and CH-HO
    note: The thesis does not give the places of the bars, so they are inferred.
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
    expect: {M_n: 187 kN-m, P_n: 4099 kN, beta_1: 0.8257, f_block: 26.69 MPa}
    tolerance: 0.003
  - {source: The floor, given: {f_c: 70 MPa}, expect: {beta_1: 0.65}}
  - {source: The cap, given: {f_c: 21 MPa}, expect: {beta_1: 0.85}}
  - {source: By definition, given: {block_depth: full}, expect: {beta_1: 1}}
