title:
  zh-TW: 纖維元素法：廖文賢（2006）《鋼骨鋼筋混凝土梁柱構材極限強度與韌性行為》
  en: "Fibre analysis: Liao, Wen-Hsien (2006), Ultimate Strength and Ductility of Steel Reinforced Concrete Beam-Columns"
short: {zh-TW: 廖文賢纖維法, en: Liao fibre}
kind: research
uses: [section-research, fibre-ductility, liao-range]
note:
  zh-TW: 國立交通大學碩士論文之研究模式，並非規範。最大彎矩可重現至 5% 以內；原文之極限曲率與韌性值無法重現。
  en: A research model from a master's thesis at National Chiao Tung University, and not a code. Its peak moments are reproduced within 5%. Its ultimate curvatures and ductilities could not be reproduced.
