# Two tested sections for `analyze`. Their hoops, bar places and diameters are inferred, not published.
#   clausebook analyze examples/fibre.yaml --section BH-TE --axial "823 kN" --angle "180 deg" -o BH-TE.pdf
#   clausebook analyze examples/fibre.yaml --section DS --axial "1037 kN" --code double-skin -o DS.inp
clausebook: 1
project: {title: 纖維元素分析範例, language: zh-TW, units: SI}
sections:
  # Lin (1999), as Liao (2006) reports it: T-shaped steel, off the centre.
  BH-TE:
    type: encased
    width: 300 mm
    depth: 300 mm
    concrete: {fc: 31.4 MPa}
    steel: {shape: T BH150x100x6x9+BH175x90x5x8, y: 33.4 mm, Fy: 297 MPa}
    bars:
      Fy: 388 MPa
      rows:
      - {bar: D19, from_top: 39 mm, from_side: [39 mm]}
      - {bar: D19, from_bottom: 39 mm, from_side: [39 mm]}
    hoops: {bar: D10, spacing: 100 mm, cover: 20 mm, Fy: 450 MPa}
  DS:
    type: double-skin
    concrete: {fc: 28.2 MPa}
    steel: {shape: PIPE300x4, Fy: 296.8 MPa}
    inner_tube: {shape: PIPE184x2, Fy: 305.2 MPa}
members:
  C1:
    type: column
    section: BH-TE
    code: [liao-fibre, liao-plastic]
    loads:
      U1: {P: 823 kN, Mx: -80 kN-m}
  C2:
    type: column
    section: DS
    code: double-skin
    loads:
      U1: {P: 1037 kN, Mx: 120 kN-m}
