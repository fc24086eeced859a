title: {zh-TW: 鋼骨鋼筋混凝土構造設計規範草案（依廖 2006 年論文所述）, en: "Draft Taiwan SRC code, as Liao (2006) describes it"}
short: {zh-TW: SRC 規範草案, en: Draft SRC code}
extends: tw-src-2011
note:
  zh-TW: 此為已被取代之草案，僅供比較與研究，不得用於送審。僅收錄論文所述之差異；剪力、細則與耐震等論文未述及者，沿用民國 100 年版。
  en: This draft is superseded, and serves comparison and research only. Only the differences that the thesis describes are stated. What it does not describe, such as shear, detailing and seismic design, is taken from the 2011 edition.
