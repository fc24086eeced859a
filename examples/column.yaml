# An encased column, a filled tube and a seismic column with a cross, under the Taiwan SRC code.
clausebook: 1
project:
  title: 範例辦公大樓 SRC 柱檢核
  number: EX-02
  revision: A
  language: zh-TW
  units: kgf-cm
sections:
  SC1:
    type: encased
    width: 65 cm
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2, aggregate: 20 mm}
    steel: {shape: H500x304x15x24, grade: A572 Gr.50, Fy: 3500 kgf/cm2}
    bars:
      grade: SD420W
      rows:
        - {bar: D25, from_top: 7 cm, from_side: [7 cm, 17 cm]}
        - {bar: D25, from_top: 17 cm, from_side: [7 cm]}
        - {bar: D25, from_bottom: 17 cm, from_side: [7 cm]}
        - {bar: D25, from_bottom: 7 cm, from_side: [7 cm, 17 cm]}
        - {bar: D13, from_top: 7 cm, from_side: [32.5 cm], auxiliary: true}
        - {bar: D13, from_top: 40 cm, from_side: [7 cm], auxiliary: true}
        - {bar: D13, from_bottom: 7 cm, from_side: [32.5 cm], auxiliary: true}
    hoops: {bar: D13, legs: 2, spacing: 10 cm, cover: 4 cm, grade: SD420W}
  CFT1:
    type: filled
    concrete: {fc: 420 kgf/cm2}
    steel: {shape: BOX600x600x22x22, grade: SN490B}
  SC2:
    type: encased
    width: 80 cm
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2, aggregate: 20 mm}
    steel: {shape: CROSS H494x302x13x21, grade: A572 Gr.50, Fy: 3500 kgf/cm2}
    bars:
      grade: SD420W
      rows:
        - {bar: D29, from_top: 7 cm, from_side: [7 cm, 17 cm]}
        - {bar: D29, from_top: 17 cm, from_side: [7 cm]}
        - {bar: D29, from_bottom: 17 cm, from_side: [7 cm]}
        - {bar: D29, from_bottom: 7 cm, from_side: [7 cm, 17 cm]}
        - {bar: D13, from_top: 7 cm, from_side: [40 cm], auxiliary: true}
        - {bar: D13, from_top: 40 cm, from_side: [7 cm], auxiliary: true}
        - {bar: D13, from_bottom: 7 cm, from_side: [40 cm], auxiliary: true}
    hoops: {bar: D13, legs: 2, spacing: 10 cm, cover: 4 cm, grade: SD420W}
members:
  # The first load is that of example 8 in ABRI's SRC design guide.
  C1:
    type: column
    section: SC1
    code: tw-src-2011
    length: 350 cm
    Kx: 1.53
    Ky: 1.83
    loads:
      1.2D+1.0L+1.0Ey: {P: 734 tf, Mx: 128.9 tf-m, Vy: 68 tf}
      1.2D+1.0L+1.0Ex: {P: 610 tf, Mx: 42 tf-m, My: -58 tf-m, Vx: 31 tf, Vy: 22 tf}
      0.9D+1.0Ey: {P: 180 tf, Mx: -110 tf-m, My: 45 tf-m, Vx: 24 tf, Vy: 59 tf}
  # These loads come from a first-order analysis, so their moments are amplified.
  C2:
    type: column
    section: CFT1
    code: tw-src-2011
    length: 420 cm
    Kx: 1.3
    Ky: 1.0
    first_order: true
    about_y: {no_sway: true}
    loads:
      1.2D+1.6L: {P: 1150 tf, Mx: 24 tf-m, My: 15 tf-m, Vx: 7 tf, Vy: 11 tf, about_x: {Mlt: 0 tf-m}}
      1.2D+1.0L+1.0Ey:
        {P: 1020 tf, Mx: 118 tf-m, My: 12 tf-m, Vx: 6 tf, Vy: 52 tf, about_x: {Mlt: 98 tf-m, index: 0.06, end_ratio: 0.8}}
  C3:
    type: column
    section: SC2
    code: tw-src-2011
    length: 360 cm
    Kx: 1.4
    Ky: 1.4
    seismic: true
    frame:
      moment_frame: true
      beams: src
      next_column: alike
      clear_length: 280 cm
      confined_length: 80 cm
      middle_spacing: 15 cm
      about_x: {beams_Mns: 201 tf-m, beams_Mnrc: 148 tf-m, Mct: 192 tf-m, Mcb: 192 tf-m}
      about_y: {beams_Mns: 160 tf-m, beams_Mnrc: 120 tf-m, Mct: 155 tf-m, Mcb: 155 tf-m}
    statements:
      9.6.3/details: 反曲點位於柱中央半高內；繫筋與續接詳標準圖。
    loads:
      1.2D+1.0L+1.0Ey: {P: 740 tf, Mx: 135 tf-m, My: 30 tf-m, Vx: 19 tf, Vy: 84 tf}
      0.9D+1.0Ex: {P: 310 tf, Mx: 25 tf-m, My: 120 tf-m, Vx: 75 tf, Vy: 16 tf}
