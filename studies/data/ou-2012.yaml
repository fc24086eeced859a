clausebook: 1
title: {zh-TW: 翼板貫穿式圓形鋼管混凝土梁柱接頭試驗, en: Flange-through joints of steel beams to round filled tubes}
source:
  zh-TW: 歐昱辰、陳正誠、李宏仁、蔡維瀚《圓形鋼管混凝土柱之梁柱接頭區細部設計與耐震行為研究》，內政部建築研究所，2012，表 4.2、4.3 與 4.6
  en: "Ou, Chen, Lee and Tsai, Seismic behavior and detailing of steel beam to CFT column connections, ABRI, 2012, tables 4.2, 4.3 and 4.6"
note:
  zh-TW: 四組反復載重試驗均為單向外柱接頭，僅有一種鋼管、一種梁深與一種混凝土強度；內柱、角柱與雙向接頭均未經試驗。
  en: All four cyclic tests were one-way exterior joints, with one tube, one beam depth and one concrete. No interior, corner or two-way joint was tested.
table: ou-2012.csv
strength: joint-shear
every:
  section: {type: filled}
  member: {type: joint, position: exterior, confinement: other, two_way: false}
codes:
  tw-src-2011:
    with: {section.steel.Fy: 314 MPa}
    note:
      zh-TW: 鋼管降伏應力取 314 MPa，係由報告之規範強度反算而得，與標距 20 cm 之試片平均值相符；全部試片之平均值為 331 MPa。空鋼管 FP2S 計入折減係數後之設計強度為 1,065 kN，低於其試驗強度。
      en: The tube's yield stress is taken as 314 MPa, inferred from the report's code strengths. It agrees with the coupons of 20 cm gauge; the mean of all coupons is 331 MPa. With its reduction factor, the empty tube's design strength is 1,065 kN, which its test exceeds.
  ou-strut:
    note:
      zh-TW: 此模型之承壓面積係依同一批試驗修正而得，兩者相符並非獨立之驗證。
      en: The model's bearing area was revised to suit these same tests, so agreement with them is no independent proof.
