title:
  zh-TW: 塑性應力分佈法：廖文賢（2006）《鋼骨鋼筋混凝土梁柱構材極限強度與韌性行為》
  en: "Plastic stress distribution: Liao, Wen-Hsien (2006), Ultimate Strength and Ductility of Steel Reinforced Concrete Beam-Columns"
short: {zh-TW: 廖文賢塑性法, en: Liao plastic}
kind: research
uses: [section-research, liao-range]
note:
  zh-TW: 國立交通大學碩士論文之研究模式，並非規範。對主筋量大之柱試體，試驗值僅為本法之 0.83 至 0.90 倍，偏於不保守。
  en: A research model from a master's thesis at National Chiao Tung University, and not a code. It is unsafe for the heavily reinforced columns tested, which reached 0.83 to 0.90 of it.
