title: {zh-TW: AISC 360-22 鋼結構建築規範（LRFD）, en: "AISC 360-22, Specification for Structural Steel Buildings (LRFD)"}
short: AISC 360-22
extends: aisc-360-05
note:
  zh-TW: 未見規範原文。公式依 AISC 設計例第 16 版及公開之程式實作整理。
  en: The specification's text was not seen. Formulas follow AISC's Design Examples v16.0 and public implementations.
