# Two encased beams under the Taiwan SRC code.
clausebook: 1
project:
  title: 範例辦公大樓 SRC 梁檢核
  number: EX-01
  revision: A
  language: zh-TW
  units: kgf-cm
sections:
  SG1:
    type: encased
    width: 50 cm
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2, aggregate: 20 mm}
    steel: {shape: H512x202x12x22, grade: A572 Gr.50, Fy: 3500 kgf/cm2}
    bars:
      grade: SD420W
      rows:
        - {bar: D32, from_top: 7 cm, from_side: [7 cm]}
        - {bar: D32, from_top: 14 cm, from_side: [7 cm]}
        - {bar: D32, from_bottom: 7 cm, from_side: [7 cm]}
    hoops: {bar: D13, legs: 2, spacing: 15 cm, cover: 4 cm, grade: SD420W}
  SB1:
    type: encased
    width: 45 cm
    depth: 70 cm
    concrete: {fc: 280 kgf/cm2, aggregate: 20 mm}
    steel: {shape: H400x200x8x13, grade: SN490B}
    bars:
      grade: SD420W
      rows:
        - {bar: D25, from_top: 6.5 cm, from_side: [6.5 cm]}
        - {bar: D25, from_bottom: 6.5 cm, from_side: [6.5 cm]}
    hoops: {bar: D10, legs: 2, spacing: 15 cm, cover: 4 cm, grade: SD280W}
members:
  G1:
    type: beam
    section: SG1
    code: tw-src-2011
    shored: true
    statements:
      5.4/anchorage: 主筋均連續通過梁柱接頭，詳結構圖。
    loads:
      1.2D+1.6L 跨中: {Mx: 105 tf-m, Vy: 12 tf}
      1.2D+1.6L 端部: {Mx: -120 tf-m, Vy: 78 tf}
      1.2D+1.0L+1.0E 端部: {Mx: -152 tf-m, Vy: 91 tf}
  B1:
    type: beam
    section: SB1
    code: tw-src-2011
    shored: false
    construction: {Mx: 14 tf-m, Vy: 7.5 tf, braced: true}
    loads:
      1.2D+1.6L: {Mx: 48 tf-m, Vy: 32 tf}
