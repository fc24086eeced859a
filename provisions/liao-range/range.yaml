clause: range
title: {zh-TW: 適用範圍, en: Range of application}
basis: secondary
source: {zh-TW: 廖文賢（2006）所比較之 41 組試體, en: The 41 tests that Liao (2006) compares}
rules:
  - id: range/encased
    title: {zh-TW: 矩形包覆型斷面, en: Rectangular encased sections}
    scope: section == "encased" and not is_round
  - id: range/concrete
    title: {zh-TW: 混凝土強度在試驗範圍內, en: Concrete within the tested range}
    recommend: 22.9 MPa <= f_c <= 40.8 MPa
  - id: range/steel
    title: {zh-TW: 鋼骨強度在試驗範圍內, en: Steel within the tested range}
    for: {section: encased}
    recommend: 267 MPa <= F_ys <= 334 MPa
  - id: range/bars
    title: {zh-TW: 主筋強度在試驗範圍內, en: Bars within the tested range}
    when: has_bars
    recommend: 388 MPa <= F_yr <= 490 MPa
  - id: range/hoops
    title: {zh-TW: 箍筋間距在試驗範圍內, en: Hoop spacing within the tested range}
    when: has_hoops
    recommend: 70 mm <= s <= 200 mm
examples:
  - source: By inspection
    given: {section: encased, is_round: false, f_c: 45 MPa, F_ys: 300 MPa, has_bars: true, F_yr: 350 MPa, has_hoops: true, s: 100 mm}
    checks: {range/encased: pass, range/concrete: warning, range/steel: pass, range/bars: warning, range/hoops: pass}
