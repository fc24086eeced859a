# One encased column under every code that covers it.
#   clausebook compare examples/compare.yaml --member C1 -o compare.pdf
clausebook: 1
project: {title: 同一支 SRC 柱之各國規範比較, number: EX-CMP, language: zh-TW, units: kgf-cm}
sections:
  SC1:
    type: encased
    width: 70 cm
    depth: 80 cm
    concrete: {fc: 280 kgf/cm2, aggregate: 20 mm}
    steel: {shape: BH500x300x16x28, grade: SN490B}
    bars:
      grade: SD420W
      rows:
        - {bar: D25, from_top: 7 cm, from_side: [7 cm, 16 cm]}
        - {bar: D25, from_top: 16 cm, from_side: [7 cm]}
        - {bar: D25, from_bottom: 16 cm, from_side: [7 cm]}
        - {bar: D25, from_bottom: 7 cm, from_side: [7 cm, 16 cm]}
        - {bar: D13, from_top: 7 cm, from_side: [35 cm], auxiliary: true}
        - {bar: D13, from_top: 40 cm, from_side: [7 cm], auxiliary: true}
        - {bar: D13, from_bottom: 7 cm, from_side: [35 cm], auxiliary: true}
    hoops: {bar: D16, legs: 2, spacing: 10 cm, cover: 4 cm, grade: SD420W}
members:
  C1:
    type: column
    section: SC1
    code: tw-src-2011
    length: 400 cm
    Kx: 1.0
    Ky: 1.0
    loads:
      # A code of allowable stresses must be told that a load is factored, and then sets it against ultimate strength.
      1.2D+1.0L+1.0E: {P: 650 tf, Mx: 105 tf-m, Vy: 52 tf, kind: factored}
