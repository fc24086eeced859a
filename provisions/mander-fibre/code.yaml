title:
  zh-TW: 纖維元素法：Mander、Priestley 與 Park（1988）圍束混凝土模式
  en: "Fibre analysis: Mander, Priestley and Park (1988), Theoretical Stress-Strain Model for Confined Concrete"
short: {zh-TW: Mander 纖維法, en: Mander fibre}
kind: research
uses: [section-research, fibre-ductility]
note:
  zh-TW: 研究模式，並非規範。未見原論文，公式均未經核對。鋼骨與鋼管之圍束不計。
  en: A research model, and not a code. The paper was not seen, so every formula is unverified. Confinement by a steel shape or a tube is not counted.
