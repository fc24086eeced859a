# Detailing that 5.3 items 1 and 2 call on. Where the number of a sub-clause is not known, its parent is cited.
clause: "4.3"
title: {zh-TW: 主筋與箍筋之配置, en: Main bars and hoops}
basis: secondary
source: {zh-TW: 一套引用官方條文之公開程式實作, en: One public implementation that cites the official text}
for: {section: [encased, encased-filled]}
symbols:
  s_max: {kind: length, zh-TW: 箍筋間距上限, en: Greatest spacing of the hoops}
  rho_v: {kind: percent, zh-TW: 箍筋比, en: Ratio of hoop steel}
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
  - formula: rho_v = A_v / (b * s)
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
