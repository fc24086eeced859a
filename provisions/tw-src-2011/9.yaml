# What chapter 9 asks of materials and plates. The numbers of those clauses are not known, so the chapter is cited.
clause: "9"
title: {zh-TW: 耐震設計, en: Seismic design}
basis: secondary
source: {zh-TW: 表 3.4-1 與表 3.4-2，依一套引用官方條文之公開程式實作, en: "Tables 3.4-1 and 3.4-2, as one public implementation gives them"}
for: {member: [beam, column], section: [encased, filled, encased-filled], seismic: true}
symbols:
  seismic: {kind: flag, input: member.seismic, default: false, zh-TW: 構材屬耐震系統，適用第九章, en: "The member resists earthquakes, and chapter 9 applies"}
  lambda_pdf: {kind: number, print: "λ_{pd,f}", zh-TW: 耐震設計之翼板寬厚比上限, en: Seismic limit on the flange's ratio}
  lambda_pdw: {kind: number, print: "λ_{pd,w}", zh-TW: 耐震設計之腹板寬厚比上限, en: Seismic limit on the web's ratio}
  lambda_pdt: {kind: number, print: "λ_{pd,t}", zh-TW: 耐震設計之鋼管寬厚比或徑厚比上限, en: Seismic limit on the tube's ratio}
  L_n: {kind: length, input: member.frame.clear_length, range: [5 cm, 300 m], zh-TW: 梁之淨跨或柱之淨高, en: "Clear span of a beam, or clear height of a column"}
rules:
  - formula: lambda_pdf = 21 / sqrt(F_ys)
    holds_in: tf-cm
  - id: 9/beam-web-limit
    for: {member: beam}
    formula: lambda_pdw = 138 / sqrt(F_ys)
    holds_in: tf-cm
  - id: 9/column-web-limit
    for: {member: column}
    formula: lambda_pdw = 123 / sqrt(F_ys)
    holds_in: tf-cm
  - id: 9/box-limit
    for: {shape: box}
    formula: lambda_pdt = sqrt(3 * E_s / F_ys)
    basis: unverified
    source: &tubes {zh-TW: 未見表 3.4-3，其值未經任何文獻確認, en: "Table 3.4-3 was not seen, and no source confirms its values"}
  - id: 9/pipe-limit
    for: {shape: pipe}
    formula: lambda_pdt = sqrt(8 * E_s / F_ys)
    basis: unverified
    source: *tubes
  - id: 9/flange
    for: {section: encased}
    title: {zh-TW: 耐震設計之翼板寬厚比, en: Seismic width-thickness ratio of the flange}
    require: lambda_f <= lambda_pdf
  - id: 9/web
    for: {section: encased}
    title: {zh-TW: 耐震設計之腹板寬厚比, en: Seismic width-thickness ratio of the web}
    require: lambda_w <= lambda_pdw
  - id: 9/tube
    for: {member: column, section: [filled, encased-filled]}
    title: {zh-TW: 耐震設計之鋼管寬厚比或徑厚比, en: Seismic slenderness of the tube's wall}
    require: lambda_t <= lambda_pdt
    basis: unverified
    source: *tubes
  - id: 9/concrete
    title: {zh-TW: 耐震構材之混凝土強度, en: Strength of concrete in a seismic member}
    recommend: f_c >= 280 kgf/cm2
    source: &rc-code {zh-TW: 混凝土規範對特殊抗彎矩構架之規定，依公開之程式實作, en: "The RC code's rule for special moment frames, as public implementations give it"}
    note: &stand-in {zh-TW: 此為混凝土規範之限制，未能確認 SRC 規範是否相同，故不符時列為警告。, en: "The limit is the RC code's. Whether the SRC code has it is not known, so a shortfall is a warning."}
  - id: 9/hoop-yield
    for: {has_hoops: true}
    title: {zh-TW: 耐震構材剪力鋼筋之降伏應力, en: Yield stress of the hoops in a seismic member}
    recommend: F_yh <= 5600 kgf/cm2
    source: *rc-code
    note: *stand-in
  - id: 9/clear-length
    title: {zh-TW: 淨長不大於構材長度, en: The clear length is within the member's length}
    when: given(L) and given(L_n)
    exempt: {zh-TW: 未同時輸入構材長度與淨長。, en: The two lengths are not both given.}
    scope: L_n <= L
    limits: [seismic-shear-steel, seismic-shear-rc]
    source: {zh-TW: 幾何關係，非條文, en: "Geometry, not a clause"}
    note: {zh-TW: 淨長過大將低估耐震剪力。, en: Too great a clear length understates the seismic shear.}
  - id: 9/materials
    title: {zh-TW: 耐震構材之鋼材、鋼筋與銲材規格, en: "Grades of steel, bars and welds for a seismic member"}
    not_implemented: {zh-TW: 未見第九章對材料規格之條文，請另行確認。, en: Chapter 9's clause on the grades of materials was not seen. Confirm it separately.}
examples:
  - source: "Separate arithmetic, with the yield stress as 3.5 tf/cm²"
    given: &column {member: column, section: encased, seismic: true, has_hoops: true, F_ys: 3500 kgf/cm2, F_yh: 4200 kgf/cm2, f_c: 245 kgf/cm2,
      lambda_f: 12, lambda_w: 30, lambda_t: 40}
    checks: {9/flange: fail 1.06904, 9/web: pass 0.4563, 9/concrete: warning 1.14286, 9/hoop-yield: pass 0.75, 9/materials: not-implemented}
    tolerance: 0.0001
  - source: "Separate arithmetic: 138 / √3.5"
    given: {<<: *column, member: beam}
    expect: {lambda_pdw: 73.7641}
    tolerance: 0.0001
  - source: "Separate arithmetic: 40 over √(3 × 2,040,000 / 3500)"
    given: {<<: *column, section: filled, shape: box}
    checks: {9/tube: pass 0.956573}
    tolerance: 0.0001
  - source: "Separate arithmetic: 40 over √(8 × 2,040,000 / 3500)"
    given: {<<: *column, section: filled, shape: pipe}
    checks: {9/tube: pass 0.585779}
    tolerance: 0.0001
  - source: "Separate arithmetic: 60 / 6"
    given: {member: beam, section: encased, seismic: true, L: 6 m, L_n: 60 m}
    checks: {9/clear-length: out-of-scope 10}
  - source: A clear length equal to the length
    given: {member: column, section: encased, seismic: true, L: 6 m, L_n: 6 m}
    checks: {9/clear-length: pass}
