clausebook: 1
title: {zh-TW: 圓形中空雙鋼管混凝土試驗, en: Round concrete-filled double-skin tubes}
source:
  zh-TW: 題名與作者均已佚失之論文（推測為國立成功大學，約 2006 年），表 2.3.2(c) 與第 5.3 節；註明試驗者之頁面已佚失
  en: "A thesis whose title and author are lost (probably National Cheng Kung University, about 2006), table 2.3.2(c) and section 5.3. The page that credits the tests is lost"
note:
  zh-TW: 管徑係由附錄之節點座標推得；軸力係以所載軸力比乘以塑性軸壓強度推得。試驗彎矩已含二階效應。
  en: The diameters are inferred from node coordinates in its appendix, and the axial loads are its stated ratios times the plastic squash load. The tested moments include the second-order part.
table: double-skin.csv
every:
  section: {type: double-skin, inner_tube: {shape: PIPE184x2, Fy: 305.2 MPa}}
  member: {type: column, length: 1100 mm, Kx: 1, Ky: 1}
codes:
  double-skin:
