clausebook: 1
amends: tw-src-2011
title: {zh-TW: 圓形鋼管混凝土柱接頭有效寬度之修正草案, en: A wider effective width for joints in round filled tubes}
source:
  zh-TW: 歐昱辰等《圓形鋼管混凝土柱之梁柱接頭區細部設計與耐震行為研究》，內政部建築研究所，2012，第四章第七節
  en: "Ou, Chen, Lee and Tsai, Seismic behavior and detailing of steel beam to CFT column connections, ABRI, 2012, section 4.7"
note:
  zh-TW: 報告稱「增列」此項寬度；惟若與柱寬之一半並列取小值則永不控制，故本草案以其取代柱寬之一半，與報告表 4.7 之計算一致。試驗均為翼板貫穿式之外柱接頭，而本條文適用於所有接鋼梁之圓形鋼管混凝土柱。
  en: The report speaks of adding this width. Beside half of the column's width it would never govern, so here it takes that term's place, as in the report's table 4.7. Every test was an exterior joint with flange plates passing through the tube, while the rule reaches any steel beam on a round filled tube.
changes:
  - replace: 9.7.1/b_j-filled-pipe
    formula: b_j = min(b_beam + h_j, b_beam + 2 * x_edge, (b_beam + b_column) / 2)
    reason:
      zh-TW: 現行有效寬度幾乎均由柱寬之一半控制，與梁寬無關；試驗中貫穿板加寬 25%，接頭強度提高 14%。爰參考 ACI 352R-02，改採梁寬與柱寬之平均值。
      en: Half of the column's width nearly always governs today, whatever the beam. In the tests, a plate 25% wider made the joint 14% stronger. The mean of the two widths, after ACI 352R-02, reflects that.
examples:
  - source: "Ou et al. (2012), table 4.7: FP2CS"
    section: &tube {type: filled, concrete: {fc: 30 MPa}, steel: {shape: PIPE508x8, Fy: 314 MPa}}
    member: &joint {type: joint, beam: {shape: BH350x280x12x30}, confinement: other}
    expect: {V_nj: 1907 kN}
  - source: "Ou et al. (2012), table 4.7: FP3CS"
    section: *tube
    member: {<<: *joint, beam: {shape: BH350x350x12x30}}
    expect: {V_nj: 1949 kN}
  - source: Separate arithmetic on FP2CS, with the area found by numerical integration
    section: *tube
    member: *joint
    expect: {b_j: 386 mm, V_nrcj: 715.425 kN}
    tolerance: 0.00005
  - source: "Separate arithmetic, where a beam wider than the core takes all of it: π × 246²"
    section: *tube
    member: {<<: *joint, beam: {shape: BH350x550x12x30}}
    expect: {b_j: 492 mm, A_j: 190117 mm2}
    tolerance: 0.00005
