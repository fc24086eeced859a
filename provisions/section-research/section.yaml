# A model that uses this library gives M_n, at the load's own axial force, and P_n.
clause: section
title: {zh-TW: 斷面強度, en: Strength of the section}
basis: secondary
source: {zh-TW: 平面保持平面且完全握裹之斷面分析, en: Section analysis with plane sections and full bond}
symbols:
  F_yi: {kind: stress, input: section.inner_tube.Fy, range: [150 MPa, 1400 MPa], zh-TW: 內鋼管降伏應力, en: Yield stress of the inner tube}
  F_yp: {kind: stress, input: section.steel.plate_Fy, range: [150 MPa, 1400 MPa], zh-TW: 蓋板降伏應力, en: Yield stress of the cover plates}
  F_ye: {kind: stress, zh-TW: 蓋板或內鋼管之降伏應力, en: Yield stress of any cover plates or inner tube}
  M_n: {kind: moment, role: section-moment, zh-TW: 該軸力下之彎矩強度, en: Moment strength under this axial force}
  P_n: {kind: force, role: squash-load, zh-TW: 斷面軸壓強度, en: Squash load}
rules:
  - {id: section/inner-tube, for: {section: double-skin}, formula: F_ye = F_yi}
  - {id: section/plates, for: &single {section: [rc, encased, filled, encased-filled]}, when: given(F_yp), formula: F_ye = F_yp}
  - {id: section/one-steel, for: *single, when: otherwise, formula: F_ye = F_ys}
  - check: axial
    title: {zh-TW: 軸壓強度, en: Squash load}
    for: {member: column}
    require: P_n >= P_u
  # Strictly greater: where the axial force exhausts the section, M_n is zero, and no moment at all must still fail.
  - check: flexure
    title: {zh-TW: 彎矩強度, en: Moment strength}
    for: {member: [beam, column]}
    each: axis
    when: axis == "x" or M_u > 0
    require: M_n > M_u
  - id: section/uniaxial
    title: {zh-TW: 限單軸彎曲, en: Bending about one axis}
    scope: M_u[x] == 0 or M_u[y] == 0
  - id: section/shear
    title: {zh-TW: 剪力, en: Shear}
    when: V_u[x] > 0 or V_u[y] > 0
    out_of_scope: {zh-TW: 本模式不含剪力強度。, en: This model has no shear strength.}
  - id: section/not-modelled
    title: {zh-TW: 未模擬之效應, en: What is not modelled}
    judgement:
      zh-TW: 結果為未折減之斷面強度。細長效應、鋼筋與鋼板挫屈、箍筋斷裂、潛變、乾縮及反覆載重損傷均未模擬。
      en: The result is the strength of a section, with no reduction factor. Slenderness, buckling of bars and plates, hoop fracture, creep, shrinkage and cyclic damage are not modelled.
changes:
  - {repeal: input/beam-axial, reason: The moment strength is worked under the axial force.}
  - {repeal: input/beam-weak-axis, reason: "Both axes are checked, and shear has its own statement."}
strengths:
  - {name: axial, for: {member: column}, nominal: P_n}
  - {name: flexure, for: {member: [beam, column]}, nominal: M_n}
examples:
  - source: "Separate arithmetic: 800 / 1000; 120 / 100"
    given: {member: column, section: encased, F_ys: 332 MPa, F_yp: 365 MPa, P_n: 1000 kN, P_u: 800 kN, M_n: 100 kN-m,
      "M_u[x]": 120 kN-m, "M_u[y]": 10 kN-m, "V_u[x]": 1 kN, "V_u[y]": 0 kN}
    expect: {F_ye: 365 MPa}
    checks: {axial: "0.8", flexure: "1.2", section/uniaxial: out-of-scope, section/shear: out-of-scope}
