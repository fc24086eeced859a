clausebook: 1
title: {zh-TW: 包覆型 SRC 梁、梁柱與短柱試驗, en: "Encased beams, beam-columns and stubs"}
source:
  zh-TW: 廖文賢《鋼骨鋼筋混凝土梁柱構材極限強度與韌性行為》，國立交通大學碩士論文，2006，表 3.2 至 3.9；試驗出自陳建中（1999）、徐中道（1996）與林義閔（1999）
  en: "Liao, Ultimate Strength and Ductility of Steel Reinforced Concrete Beam-Columns, National Chiao Tung University, 2006, tables 3.2 to 3.9; tests by Chen (1999), Hsu (1996) and Lin (1999)"
note:
  zh-TW: 原文未載箍筋尺寸與強度、主筋位置、保護層及實際軸力，這些數值係擬合原文之計算結果而得，未經圖說核對；因此相符僅表示前後一致，並非獨立之驗證。鋼骨不計填角，有效長度係數取 1。
  en: The thesis gives no size or strength of the hoops, no places of the bars, no cover and no applied axial loads. They were fitted to its computed results and never checked against a drawing, so agreement shows consistency and is no independent proof. Shapes have no fillets, and K is taken as 1.
# Beam-columns name no strength, since a code's declared flexural strength may leave out the axial load.
table: liao-2006.csv
every:
  section: {type: encased, hoops: {bar: D10, area: 71 mm2, Fy: 450 MPa}}
  member: {Kx: 1, Ky: 1}
codes:
  liao-fibre:
  liao-plastic:
  aci-318-02:
    note:
      zh-TW: 原文之 ACI 值似採另一組輸入，與此處可差至 10%；其短柱強度亦未計軸力上限。
      en: The thesis's ACI values seem to rest on other inputs, and differ from these by up to 10%. Its stub loads also leave out the cap on axial load.
