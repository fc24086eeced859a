# What concerns a member but is not worked here.
basis: secondary
source: {zh-TW: 建築技術規則建築構造編第七章, en: "Building Technical Regulations, structures part, chapter 7"}
for: {member: [beam, column], section: [encased, filled, encased-filled]}
rules:
  - id: 2/combinations
    clause: "2"
    clause_title: {zh-TW: 載重, en: Loads}
    title: {zh-TW: 載重組合, en: Load combinations}
    judgement: {zh-TW: 所輸入之載重是否涵蓋規範之各項組合，由設計者確認。, en: The engineer confirms that the loads cover every combination that the code requires.}
  - id: 8/connections
    clause: "8"
    clause_title: {zh-TW: 接合設計, en: Connections}
    title: {zh-TW: 接合、續接與柱腳, en: "Connections, splices and column bases"}
    not_implemented: {zh-TW: 未檢核。梁柱接頭之剪力請另以 joint 構材檢核。, en: These are not checked. Check the shear of a joint as a member of type joint.}
  - id: serviceability/limits
    clause: serviceability
    clause_title: {zh-TW: 使用性, en: Serviceability}
    title: {zh-TW: 撓度、振動、裂縫與層間變位, en: "Deflection, vibration, cracking and drift"}
    not_implemented: {zh-TW: 僅檢核強度極限狀態。, en: Only strength limit states are checked.}
examples:
  - source: "By inspection"
    given: {member: column, section: filled}
    checks: {2/combinations: judgement, 8/connections: not-implemented, serviceability/limits: not-implemented}
