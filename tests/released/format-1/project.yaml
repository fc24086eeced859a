clausebook: 1
project: {title: 格式 1, language: zh-TW, units: kgf-cm, date: 2026-12-25}
provisions: office-src
sections:
  SG1:
    type: encased
    width: 50 cm
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2}
    steel: {shape: H512x202x12x22, Fy: 3500 kgf/cm2}
    bars:
      grade: SD420W
      rows:
        - {bar: D32, from_top: 7 cm, from_side: [7 cm]}
        - {bar: D32, from_top: 17 cm, from_side: [7 cm]}
        - {bar: D32, from_bottom: 7 cm, from_side: [7 cm]}
        - {bar: D32, from_bottom: 17 cm, from_side: [7 cm]}
    hoops: {bar: D10, legs: 2, spacing: 15 cm, cover: 4 cm, grade: SD420W}
members:
  G1:
    type: beam
    section: SG1
    code: office-src
    shored: true
    fire_cover: 3 cm
    options: {flexure: superposition}
    statements: {5.4/anchorage: 主筋連續通過接頭。}
    loads:
      1.2D+1.6L: {Mx: 150 tf-m, Vy: 88 tf}
