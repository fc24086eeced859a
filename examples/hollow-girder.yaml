# A box girder of a curved footbridge, by the iterated tables, by the closed form and by a research model.
clausebook: 1
project:
  title: 曲線人行橋中空箱梁檢核
  number: EX-07
  revision: A
  language: zh-TW
  units: SI
sections:
  BOX1:
    type: rc
    width: 900 mm
    depth: 1200 mm
    wall: 180 mm
    slab: 200 mm
    concrete: {fc: 35 MPa}
    bars:
      Fy: 420 MPa
      rows:
        - {bar: D25, from_top: 70 mm, from_side: [70 mm], count: 6}
        - {bar: D19, from_top: 600 mm, from_side: [70 mm]}
        - {bar: D32, from_bottom: 75 mm, from_side: [75 mm], count: 9}
    hoops: {bar: D16, legs: 2, spacing: 150 mm, cover: 40 mm, Fy: 420 MPa}
members:
  G1:
    type: beam
    section: BOX1
    code: [aashto-lrfd-2007, aashto-lrfd-2008, elfgren-hsu]
    loads:
      強度 I 支承處: {Mx: 650 kN-m, Vy: 720 kN, T: 380 kN-m}
      強度 I 四分點: {Mx: 2050 kN-m, Vy: 420 kN, T: 330 kN-m}
      強度 I 跨中: {Mx: 2350 kN-m, Vy: 70 kN, T: 30 kN-m}
