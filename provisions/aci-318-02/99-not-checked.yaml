# What a design needs beyond the strength of its sections. The book lists each as not checked.
basis: unverified
source: {zh-TW: 依一般工程知識，未見條文, en: General knowledge; the text was not seen}
for: {member: [beam, column]}
rules:
  - id: other/details
    clause: "7.6"
    clause_title: &details {zh-TW: 鋼筋淨距、保護層與伸展, en: "Clear spacing, cover and development"}
    title: *details
    not_implemented: {zh-TW: 鋼筋淨距、保護層、繫筋配置、伸展與續接均未檢核。, en: "The clear spacing of bars, cover, the layout of cross-ties, development and splices are not checked."}
  - id: other/service
    clause: "9.5"
    clause_title: &service {zh-TW: 使用性, en: Serviceability}
    title: *service
    not_implemented: {zh-TW: 撓度、裂紋控制與表層鋼筋均未檢核。, en: "Deflection, crack control and skin steel are not checked."}
  - id: other/deep-beams
    clause: "10.7"
    clause_title: &deep {zh-TW: 深梁, en: Deep beams}
    for: {member: beam}
    title: *deep
    not_implemented: {zh-TW: 深梁之規定未檢核；本計算假設平面保持平面。, en: The rules for deep beams are not checked. Plane sections are taken to stay plane.}
  - id: other/seismic
    clause: "21"
    clause_title: &seismic {zh-TW: 耐震設計, en: Seismic design}
    title: *seismic
    not_implemented: {zh-TW: 耐震設計之特別規定未檢核。, en: The special provisions for seismic design are not checked.}
