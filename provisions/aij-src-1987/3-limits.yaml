clause: limits
title: {zh-TW: 適用範圍與構造規定, en: Scope and details}
basis: secondary
source: {zh-TW: 廖（2006）之論文，及日本建築士考試之講義, en: "Liao (2006), and study notes for Japan's licensing examination"}
for: {member: [beam, column], section: [encased, filled, encased-filled]}
symbols:
  p_w0: {kind: percent, by: axis, print: "p_{w,0}", zh-TW: 箍筋比, en: Ratio of hoop steel}
  h_c2: {kind: length, measure: shape.crosswise.web_height, zh-TW: 橫向型鋼之腹板淨深, en: Clear depth of the crosswise shape's web}
  t_w2: {kind: length, measure: shape.crosswise.web_thickness, zh-TW: 橫向型鋼之腹板厚度, en: Web thickness of the crosswise shape}
  lambda_f: {kind: number, zh-TW: 翼板寬厚比, en: Width-thickness ratio of the flange}
  lambda_w: {kind: number, zh-TW: 腹板或管壁之寬厚比, en: "Width-thickness ratio of the web, or of the tube's wall"}
  lambda_fa: {kind: number, print: "λ_{f,max}", zh-TW: 翼板寬厚比上限, en: Limit on the flange's ratio}
  lambda_wa: {kind: number, print: "λ_{w,max}", zh-TW: 腹板或管壁之寬厚比上限, en: Limit on the ratio of the web or wall}
rules:
  - id: limits/steel-yield
    title: {zh-TW: 鋼骨降伏應力之上限, en: Greatest yield stress of the steel}
    scope: F_ys <= 3600 kgf/cm2
  - id: limits/solid
    title: {zh-TW: 實心斷面，梁為矩形, en: "The section is solid, and a beam's is a rectangle"}
    scope: not is_hollow and (member == "column" or not is_round)
  - id: limits/slenderness
    for: {member: column}
    title: {zh-TW: 可不計二階彎矩之挫屈長度, en: Buckling length within which second-order bending is neglected}
    each: axis
    scope: K * L <= 12 * h
    note: {zh-TW: 未見長柱之規定。, en: The rules for a slender column were not seen.}
  - id: limits/symmetry
    for: {member: column}
    title: {zh-TW: 柱斷面為對稱, en: The column's section is symmetrical}
    scope: is_symmetric[x] and is_symmetric[y]
    limits: [axial, interaction]
  - id: limits/cover
    for: {section: [encased, encased-filled]}
    title: {zh-TW: 鋼骨之保護層, en: Cover to the steel}
    require: c_s >= 50 mm
  - formula: p_w0 = A_v / (b * s)
  - id: limits/beam-hoops
    for: {member: beam, section: encased}
    title: {zh-TW: 最小箍筋比, en: Least ratio of hoop steel}
    require: has_hoops and p_w0 >= 0.1%
  - id: limits/column-hoops
    for: {member: column, section: [encased, encased-filled]}
    title: {zh-TW: 最小箍筋比, en: Least ratio of hoop steel}
    each: axis
    require: has_hoops and p_w0 >= 0.1%
  - id: limits/steel-and-bars
    for: {member: column}
    title: {zh-TW: 鋼骨與主筋之最小總量, en: Least area of steel and bars together}
    require: (A_s + A_r) / A_g >= 0.8%
  - id: limits/steel-alone
    for: {member: column}
    title: {zh-TW: 最小鋼骨比, en: Least ratio of structural steel}
    recommend: A_s / A_g >= 0.8%
    note: {zh-TW: 此限制是否僅計鋼骨，文獻不一，故不足時列為警告。, en: "Sources differ on whether the limit is for the steel alone, so a shortfall is a warning."}
  - id: limits/seismic-axial
    for: {member: column, section: [encased, encased-filled]}
    title: {zh-TW: 地震時軸壓力之上限, en: Greatest compression in an earthquake}
    when: term == "short-term"
    exempt: {zh-TW: 無短期載重。, en: No load is short-term.}
    recommend: P_u <= A_g * f_c / 3 + 2 / 3 * A_s * F_ys
    basis: unverified
    source: &unconfirmed {zh-TW: 未經任何文獻確認，故不符時列為警告, en: "No source confirms it, so a shortfall is a warning"}

  - {id: limits/lambda_f, for: {shape: [H, tee]}, formula: lambda_f = b_f / (2 * t_f)}
  - {id: limits/lambda_f-parts, for: {shape: [cross, T]}, formula: "lambda_f = max(b_f / (2 * t_f), b_f2 / (2 * t_f2))"}
  - {id: limits/lambda_w, for: {shape: H}, formula: lambda_w = h_c / t_w}
  - {id: limits/lambda_w-parts, for: {shape: [cross, T]}, formula: "lambda_w = max(h_c / t_w, h_c2 / t_w2)"}
  - {id: limits/lambda_w-tube, for: {shape: [box, pipe]}, formula: "lambda_w = max(b_f / t_f, d_s / t_w)"}
  # The two rows are the 400 and the 490 class, told apart by yield stress.
  - gives: lambda_fa
    table: {by: F_ys, lookup: up, rows: {250 MPa: "23", 3600 kgf/cm2: "20"}}
    basis: unverified
    source: *unconfirmed
  - id: limits/web-limit
    for: {section: encased}
    gives: lambda_wa
    table: {by: [F_ys, member], lookup: [up, exact], columns: [beam, column], rows: {250 MPa: ["107", "96"], 3600 kgf/cm2: ["91", "81"]}}
    basis: unverified
    source: *unconfirmed
  - id: limits/wall-limit
    for: {section: [filled, encased-filled]}
    gives: lambda_wa
    table: {by: [F_ys, shape], lookup: [up, exact], columns: [box, pipe], rows: {250 MPa: ["72", "150"], 3600 kgf/cm2: ["61", "109"]}}
    basis: unverified
    source: *unconfirmed
  - id: limits/flange
    for: {section: encased}
    title: {zh-TW: 翼板寬厚比, en: Width-thickness ratio of the flange}
    recommend: lambda_f <= lambda_fa
    basis: unverified
    source: *unconfirmed
  - id: limits/web
    title: {zh-TW: 腹板或管壁之寬厚比, en: Width-thickness ratio of the web or wall}
    recommend: lambda_w <= lambda_wa
    basis: unverified
    source: *unconfirmed
examples:
  - source: "Separate arithmetic; each ratio is the value over its limit, or the reverse"
    section: &column
      type: encased
      width: 700 mm
      depth: 800 mm
      concrete: {fc: 24 MPa}
      steel: {shape: BH500x300x12x20, Fy: 325 MPa}
      bars:
        Fy: 345 MPa
        rows:
          - {bar: D25, from_top: 70 mm, from_side: [70 mm, 150 mm]}
          - {bar: D25, from_bottom: 70 mm, from_side: [70 mm, 150 mm]}
      hoops: {bar: D13, spacing: 100 mm, cover: 40 mm, Fy: 295 MPa}
    member: {type: column, length: 4 m, Kx: 1, Ky: 1.5, loads: {U: {kind: short-term, P: 6000 kN}}}
    checks: {limits/steel-yield: pass 0.920577, limits/solid: pass, limits/slenderness: pass 0.714286, limits/symmetry: pass,
      limits/cover: pass 0.333333, limits/column-hoops: pass 0.315706, limits/steel-and-bars: pass 0.207661, limits/steel-alone: pass 0.255708,
      limits/seismic-axial: pass 0.724988, limits/flange: pass 0.375, limits/web: pass 0.473251}
    tolerance: 0.0001
  - source: "Separate arithmetic for a beam"
    section: *column
    member: {type: beam}
    checks: {limits/solid: pass, limits/beam-hoops: pass 0.276243, limits/web: pass 0.421245}
    tolerance: 0.0001
  - source: "By inspection"
    given: {member: beam, section: encased, is_round: true, is_hollow: false}
    checks: {limits/solid: out-of-scope}
  - source: "Separate arithmetic for a cross: 300 / 20 and 500 / 10"
    given: {member: column, section: encased, shape: cross, b_f: 300 mm, t_f: 10 mm, h_c: 500 mm, t_w: 10 mm, b_f2: 200 mm, t_f2: 10 mm, h_c2: 400 mm,
      t_w2: 10 mm}
    expect: {lambda_f: 15, lambda_w: 50}
    tolerance: 0.0001
  - source: "Separate arithmetic for a cross: 300 / 20 and 500 / 10"
    given: {member: column, section: encased, shape: cross, b_f: 200 mm, t_f: 10 mm, h_c: 400 mm, t_w: 10 mm, b_f2: 300 mm, t_f2: 10 mm, h_c2: 500 mm,
      t_w2: 10 mm}
    expect: {lambda_f: 15, lambda_w: 50}
    tolerance: 0.0001
  - source: "Read from the tables"
    given: {member: beam, section: encased, F_ys: 235 MPa}
    expect: {lambda_fa: 23, lambda_wa: 107}
    tolerance: 0.0001
  - source: "Read from the tables"
    given: {member: column, section: encased, F_ys: 235 MPa}
    expect: {lambda_fa: 23, lambda_wa: 96}
    tolerance: 0.0001
  - source: "Read from the tables"
    given: {member: column, section: encased, F_ys: 255 MPa}
    expect: {lambda_fa: 20, lambda_wa: 81}
    tolerance: 0.0001
  - source: "Read from the tables"
    given: {member: column, section: encased, F_ys: 360 MPa}
    expect: {lambda_fa: out-of-scope, lambda_wa: out-of-scope}
  - source: "Separate arithmetic: 70 over 72"
    given: {member: column, section: filled, shape: box, F_ys: 235 MPa, b_f: 600 mm, t_f: 10 mm, d_s: 700 mm, t_w: 10 mm}
    checks: {limits/web: pass 0.972222}
    tolerance: 0.0001
  - source: "Separate arithmetic: 70 over 61"
    given: {member: column, section: filled, shape: box, F_ys: 255 MPa, b_f: 600 mm, t_f: 10 mm, d_s: 700 mm, t_w: 10 mm}
    checks: {limits/web: warning 1.14754}
    tolerance: 0.0001
  - source: "Separate arithmetic: 70 over 150"
    given: {member: column, section: filled, shape: pipe, F_ys: 235 MPa, b_f: 600 mm, t_f: 10 mm, d_s: 700 mm, t_w: 10 mm}
    checks: {limits/web: pass 0.466667}
    tolerance: 0.0001
  - source: "Separate arithmetic: 70 over 109"
    given: {member: column, section: filled, shape: pipe, F_ys: 325 MPa, b_f: 600 mm, t_f: 10 mm, d_s: 700 mm, t_w: 10 mm}
    checks: {limits/web: pass 0.642202}
    tolerance: 0.0001
  - source: "Read from the tables"
    given: {member: column, section: filled, shape: pipe, F_ys: 360 MPa, b_f: 600 mm, t_f: 10 mm, d_s: 700 mm, t_w: 10 mm}
    checks: {limits/web: out-of-scope}
