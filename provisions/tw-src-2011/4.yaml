# Detailing of beams and columns. Where the number of a sub-clause is not known, its parent is cited.
clause: "4.3"
title: {zh-TW: 主筋與箍筋之配置, en: Main bars and hoops}
basis: secondary
source: {zh-TW: 一套引用官方條文之公開程式實作, en: One public implementation that cites the official text}
for: {section: [encased, encased-filled]}
symbols:
  s_max: {kind: length, zh-TW: 箍筋間距上限, en: Greatest spacing of the hoops}
  rho_v: {kind: percent, by: axis, zh-TW: 箍筋比, en: Ratio of hoop steel}
  s_main: {kind: length, measure: measures.greatest_bar_spacing, print: "s_{b,max}", zh-TW: 沿周邊相鄰縱向鋼筋（含補助筋）之最大間距, en: "Greatest spacing of bars round the perimeter, auxiliary bars included"}
  d_aux: {kind: length, measure: measures.least_auxiliary_diameter, print: "d_{b,aux}", zh-TW: 最小補助筋直徑, en: Diameter of the smallest auxiliary bar}
rules:
  - id: 4.3.1/bar-size
    clause: "4.3.1"
    for: {member: [beam, column]}
    title: {zh-TW: 主筋不小於 D16, en: Main bars are D16 or larger}
    when: has_bars
    require: d_bmin >= 15.875 mm
  - id: 4.3.2/corners
    clause: "4.3.2"
    for: {member: beam}
    title: {zh-TW: 每一角隅配置主筋, en: A main bar stands in each corner}
    require: has_corner_bars
  - id: 4.3.3/corners
    clause: "4.3.3"
    for: {member: column, is_round: false}
    title: {zh-TW: 每一角隅配置主筋, en: A main bar stands in each corner}
    require: has_corner_bars
  - id: 4.3.3/bar-spacing
    clause: "4.3.3"
    for: {member: column}
    title: {zh-TW: 主筋相距過遠時加配補助筋, en: Auxiliary bars stand between main bars that are far apart}
    require: has_bars and s_main <= 30 cm
  - id: 4.3.3/auxiliary-size
    clause: "4.3.3"
    for: {member: column}
    title: {zh-TW: 補助筋不小於 D13, en: Auxiliary bars are D13 or larger}
    when: given(d_aux)
    exempt: {zh-TW: 未配置補助筋。, en: There are no auxiliary bars.}
    require: d_aux >= 12.7 mm
  - id: 4.3.4/hoop-size
    clause: "4.3.4"
    for: {member: beam}
    title: {zh-TW: 箍筋不小於 D10, en: Hoops are D10 or larger}
    require: has_hoops and d_h >= 9.5 mm
  - id: 4.3.4/s_max-D10
    clause: "4.3.4"
    for: {member: beam}
    when: d_h < 12 mm
    formula: s_max = min(h / 2, 25 cm)
    jump: {zh-TW: 上限依箍筋號數而異。, en: The limit goes by the size of the bar.}
  - id: 4.3.4/s_max-larger
    clause: "4.3.4"
    for: {member: beam}
    when: d_h >= 12 mm
    formula: s_max = min(h / 2, 45 cm)
  - id: 4.3.4/spacing
    clause: "4.3.4"
    for: {member: beam}
    title: {zh-TW: 箍筋間距, en: Spacing of the hoops}
    when: has_hoops
    require: 7.5 cm <= s <= s_max
  - id: 4.3.5/hoop-size
    clause: "4.3.5"
    for: {member: column}
    title: {zh-TW: 箍筋不小於 D10, en: Hoops are D10 or larger}
    require: has_hoops and d_h >= 9.5 mm
  - id: 4.3.5/s_max-D10
    clause: "4.3.5"
    for: {member: column}
    when: d_h < 12 mm
    formula: s_max = 15 cm
    jump: {zh-TW: 上限依箍筋號數而異。, en: The limit goes by the size of the bar.}
  - id: 4.3.5/s_max-larger
    clause: "4.3.5"
    for: {member: column}
    when: d_h >= 12 mm
    formula: s_max = 20 cm
  - id: 4.3.5/spacing
    clause: "4.3.5"
    for: {member: column, is_spiral: false}
    title: {zh-TW: 箍筋間距, en: Spacing of the hoops}
    when: has_hoops
    require: 7.5 cm <= s <= s_max
  - id: 4.3.5/pitch
    clause: "4.3.5"
    for: {member: column, is_spiral: true}
    title: {zh-TW: 螺箍筋間距不大於橫箍筋之上限, en: The spiral's pitch is within the limit for hoops}
    require: s <= s_max
  - id: 4.3.5/clear-pitch
    clause: "4.3.5"
    for: {member: column, is_spiral: true}
    title: {zh-TW: 螺箍筋之淨距, en: Clear pitch of the spiral}
    recommend: s - d_h <= 7.5 cm
    basis: unverified
    source: {zh-TW: 未見條文；依 ACI 318 對螺箍筋之規定, en: The text was not seen; this is ACI 318's limit for a spiral}
    note: {zh-TW: 淨距更大之螺箍筋圍束不足，不宜採用螺箍柱之強度係數；請改以橫箍筋輸入。, en: "A wider spiral confines too little to earn the factors of a spiral column. Enter it as hoops."}
  - id: 4.3.5/spiral
    clause: "4.3.5"
    for: {member: column, is_spiral: true}
    title: {zh-TW: 螺箍筋之體積比, en: Volume of the spiral}
    not_implemented:
      zh-TW: 未見螺箍筋之條文。螺箍柱之強度係數以符合該規定為前提，請另行確認。
      en: The clause on spirals was not seen. The higher factors of a spiral column presume that it is met, so confirm it separately.
  - formula: rho_v = A_v / (b * s)
  - id: 4.3/column-hoop-ratio
    for: {member: column}
    title: {zh-TW: 最小箍筋比, en: Least ratio of hoop steel}
    each: axis
    when: has_hoops
    require: rho_v >= 0.1%
  - id: 4.3/column-bar-gap
    for: {member: column}
    title: {zh-TW: 主筋之淨距, en: Clear distance between main bars}
    when: given(s_rr)
    exempt: {zh-TW: 主筋少於兩支。, en: There are fewer than two main bars.}
    require: s_rr >= max(2.5 cm, 1.5 * d_bmax, 1.25 * d_agg)
  - id: 4.3/beam-hoop-ratio
    for: {member: beam}
    title: {zh-TW: 最小箍筋比, en: Least ratio of hoop steel}
    when: has_hoops
    require: rho_v >= 0.1%
  - id: 4.3/gap-in-layer
    for: {member: beam}
    title: {zh-TW: 同層主筋之淨距, en: Clear distance between bars of one layer}
    when: given(s_row)
    exempt: {zh-TW: 無同層之主筋。, en: No two main bars share a layer.}
    require: s_row >= max(2.5 cm, d_bmax, 4 / 3 * d_agg)
  - id: 4.3/gap-between-layers
    for: {member: beam}
    title: {zh-TW: 主筋各層間之淨距, en: Clear distance between layers of bars}
    when: given(s_layer)
    exempt: {zh-TW: 主筋僅有一層。, en: The main bars lie in one layer.}
    require: s_layer >= max(2.5 cm, 1.25 * d_agg)
  - id: 4.4/bar-to-steel
    clause: "4.4"
    clause_title: &clear {zh-TW: 鋼筋與鋼骨之淨距, en: Clear distance to the steel}
    for: {member: [beam, column]}
    title: {zh-TW: 主筋與鋼骨之淨距, en: Clear distance from main bars to the steel}
    when: has_bars
    require: s_rs >= max(2.5 cm, 1.25 * d_agg)
  - id: 4.4/hoop-to-steel
    clause: "4.4"
    clause_title: *clear
    for: {member: [beam, column]}
    title: {zh-TW: 箍筋與鋼骨之淨距, en: Clear distance from hoops to the steel}
    when: has_hoops
    require: s_hs >= 2.5 cm
  - id: 4.5/steel-cover
    clause: "4.5"
    clause_title: &cover {zh-TW: 混凝土保護層, en: Concrete cover}
    for: {member: [beam, column]}
    title: {zh-TW: 鋼骨之保護層, en: Cover to the steel}
    require: c_s >= 10 cm
  - id: 4.5/steel-cover-large-bars
    clause: "4.5"
    clause_title: *cover
    for: {member: [beam, column]}
    title: {zh-TW: 主筋為 D22 以上時鋼骨之保護層, en: Cover to the steel with bars of D22 or larger}
    when: has_bars and d_bmax >= 22 mm
    recommend: c_s >= 12.5 cm
    basis: unverified
    note: {zh-TW: 未能確認條文用語為「應」或「宜」，故不足時列為警告。, en: "Whether the text says shall or should is not known, so a shortfall is a warning."}
  - id: 4.5/hoop-cover
    clause: "4.5"
    clause_title: *cover
    for: {member: [beam, column]}
    title: {zh-TW: 箍筋之保護層, en: Cover to the hoops}
    when: has_hoops
    require: c_h >= 4 cm
  - id: 4/development
    clause: "4"
    clause_title: {zh-TW: 構造細則, en: Detailing}
    for: {member: [beam, column]}
    title: {zh-TW: 彎鉤、伸展、續接與鋼骨開孔, en: "Hooks, development, splices and holes in the steel"}
    not_implemented: {zh-TW: 請於結構圖說中另行確認。, en: Confirm these on the drawings.}
examples:
  - source: Separate arithmetic; each ratio is the limit over what is provided, or the reverse
    given: &beam {member: beam, section: encased, has_bars: true, has_hoops: true, has_corner_bars: true, d_bmin: 25.4 mm, d_bmax: 32.2 mm,
      d_h: 9.53 mm, h: 80 cm, b: 50 cm, s: 15 cm, A_v: 1.4266 cm2, s_row: 5 cm, s_layer: 4 cm, s_rs: 5 cm, s_hs: 10 cm, c_s: 12 cm, c_h: 5 cm, d_agg: 1 cm}
    expect: {s_max: 25 cm, rho_v: 0.19021 %}
    checks: {4.3.1/bar-size: pass 0.625, 4.3.2/corners: pass, 4.3.4/hoop-size: pass 0.99685, 4.3.4/spacing: pass 0.6, 4.3/beam-hoop-ratio: pass 0.52573,
      4.3/gap-in-layer: pass 0.644, 4.3/gap-between-layers: pass 0.625, 4.4/bar-to-steel: pass 0.5, 4.4/hoop-to-steel: pass 0.25,
      4.5/steel-cover: pass 0.83333, 4.5/steel-cover-large-bars: warning 1.04167, 4.5/hoop-cover: pass 0.8}
    tolerance: 0.0001
  - source: Separate arithmetic, with coarse aggregate, close hoops and small bars
    given: {<<: *beam, d_agg: 4.5 cm, d_h: 12.7 mm, h: 100 cm, s: 6 cm, d_bmax: 19.1 mm, has_corner_bars: false}
    expect: {s_max: 45 cm}
    checks: {4.3.2/corners: fail, 4.3.4/spacing: fail 1.25, 4.3/gap-in-layer: fail 1.2, 4.3/gap-between-layers: fail 1.40625,
      4.4/bar-to-steel: fail 1.125, 4.5/steel-cover-large-bars: not-applicable}
    tolerance: 0.0001
  - source: Separate arithmetic, for a shallow beam with small bars
    given: {<<: *beam, h: 40 cm, d_bmax: 19.1 mm}
    expect: {s_max: 20 cm}
    checks: {4.3/gap-in-layer: pass 0.5}
  - source: Separate arithmetic, for a shallow beam with larger hoops
    given: {<<: *beam, h: 60 cm, d_h: 12.7 mm}
    expect: {s_max: 30 cm}
  - source: "Separate arithmetic for a column; each ratio is the limit over what is provided, or the reverse"
    given: &column {member: column, section: encased, is_round: false, is_spiral: false, has_bars: true, has_hoops: true, has_corner_bars: true,
      s_main: 33 cm, d_aux: 9.53 mm, d_h: 9.53 mm, s: 12 cm, "A_v[x]": 1.4266 cm2, "A_v[y]": 1.4266 cm2, "b[x]": 60 cm, "b[y]": 125 cm, s_rr: 5 cm,
      d_bmax: 32.2 mm, d_agg: 2 cm}
    checks: {4.3.3/corners: pass, 4.3.3/bar-spacing: fail 1.1, 4.3.3/auxiliary-size: fail 1.33263, 4.3.5/hoop-size: pass 0.996852,
      4.3.5/spacing: pass 0.8, 4.3/column-hoop-ratio: fail 1.05145, 4.3/column-bar-gap: pass 0.966, 4/development: not-implemented}
    tolerance: 0.0001
  - source: "Separate arithmetic, with close D13 hoops and coarse aggregate"
    given: {<<: *column, d_h: 12.7 mm, s: 7 cm, d_agg: 4.5 cm}
    expect: {s_max: 20 cm}
    checks: {4.3.5/spacing: fail 1.07143, 4.3/column-bar-gap: fail 1.125}
    tolerance: 0.0001
  - source: "Separate arithmetic, with a spiral and small bars"
    given: {<<: *column, is_spiral: true, s: 6 cm, d_bmax: 15.9 mm, d_agg: 1 cm}
    checks: {4.3.5/pitch: pass 0.4, 4.3.5/spiral: not-implemented, 4.3/column-bar-gap: pass 0.5}
    tolerance: 0.0001
  - source: "A D22 bar is the smallest that calls for more cover"
    given: {<<: *beam, d_bmax: 22.2 mm}
    checks: {4.5/steel-cover-large-bars: warning}
  - source: "Separate arithmetic: (20 − 0.953) / 7.5"
    given: {<<: *column, is_spiral: true, s: 20 cm}
    checks: {4.3.5/clear-pitch: warning 2.5396}
    tolerance: 0.0001
