title: {zh-TW: 鋼骨鋼筋混凝土構造設計規範與解說（民國 100 年）, en: "Design Code for Steel Reinforced Concrete Structures (Taiwan, 2011)"}
short: {zh-TW: SRC 規範, en: SRC code}
uses: [tw-rc-2023, joint-demand]
note:
  zh-TW: 僅第五章已與官方條文核對；其餘各章係依政府教材、研究報告與公開之程式實作整理。
  en: Only chapter 5 was checked against the official text. The other chapters follow the government's design guide, research reports and public implementations.
