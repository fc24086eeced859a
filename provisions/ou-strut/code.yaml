title: {zh-TW: 翼板貫穿式圓形鋼管混凝土接頭之壓桿模型（歐昱辰等，2012）, en: "Strut model of flange-through joints in round filled tubes (Ou et al., 2012)"}
short: {zh-TW: 壓桿模型, en: Strut model}
kind: research
uses: joint-demand
note:
  zh-TW: 出自歐昱辰、陳正誠、李宏仁、蔡維瀚《圓形鋼管混凝土柱之梁柱接頭區細部設計與耐震行為研究》（內政部建築研究所，2012）。此為強度之最佳估計，不含折減係數，且係依其四組試驗修正而得。
  en: "From Ou, Chen, Lee and Tsai, Seismic behavior and detailing of steel beam to CFT column connections (ABRI, 2012). It is a best estimate with no reduction factor, and was revised to suit their four tests."
