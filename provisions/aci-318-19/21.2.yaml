basis: unverified
source: {zh-TW: 依 318-25 之二手資料與一般工程知識；未見條文, en: "A secondary source on 318-25, and general knowledge; the text was not seen"}
changes:
  - {replace: phi/eps_tc, formula: eps_tc = eps_ty + 0.003}
  - {replace: flexure/eps_min, formula: eps_min = eps_tc}
  - repeal: composite/concrete
  - repeal: composite/box-wall
  - repeal: composite/pipe-wall
  - repeal: composite/rho_n
  - repeal: composite/steel-ratio
  - repeal: composite/tie-size
  - repeal: composite/tie-spacing
  - repeal: composite/bar-spacing
  - repeal: composite/load-transfer
  - repeal: composite/beam
rules:
  - id: composite/withdrawn
    clause: "10.1"
    for: {member: [beam, column], section: [encased, filled, encased-filled]}
    title: {zh-TW: 斷面不含鋼骨, en: The section has no steel shape}
    scope: section == "rc"
    note:
      zh-TW: 本版已刪除合成柱條文，改依 AISC 360。含鋼骨斷面之比值係沿用舊版作法，僅供比較。
      en: This edition withdrew its clauses on composite columns in favour of AISC 360. The ratios of a section with a steel shape follow the earlier method, for comparison only.
examples:
  - source: "Separate arithmetic: 80 / 29,000 + 0.003"
    given: {has_bars: true, F_yr: 80 ksi, member: column, section: rc}
    expect: {eps_tc: 0.00575862, eps_min: 0.00575862}
    checks: {composite/withdrawn: not-applicable}
    tolerance: 0.0001
  - source: By inspection
    given: {member: column, section: encased}
    checks: {composite/withdrawn: out-of-scope}
