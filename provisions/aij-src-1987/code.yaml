title: {zh-TW: 日本建築學會鋼骨鋼筋混凝土構造計算規準（1987）, en: "AIJ Standard for Structural Calculation of Steel Reinforced Concrete Structures (1987)"}
short: {zh-TW: AIJ-SRC 規準, en: AIJ-SRC}
note:
  zh-TW: 未見本規準之任何條文，亦無已發表之例題可供核對。內容係依廖（2006）之論文與兩套公開之程式實作整理；條號不明，故以主題分節。長期載重為靜載重與活載重，短期載重另含地震、風或雪，均未因數化。
  en: No text of this standard was seen, nor any published example. The rules follow Liao (2006) and two public implementations. Its article numbers are not known, so topics stand in their place. Long-term loads are dead and live load, short-term ones add earthquake, wind or snow, and neither is factored.
