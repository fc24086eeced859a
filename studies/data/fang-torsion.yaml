clausebook: 1
title: {zh-TW: 鋼筋混凝土梁之彎矩、剪力與扭矩組合載重試驗, en: "RC beams under bending, shear and torsion"}
source:
  zh-TW: 方一匡等人（國立成功大學），鋼筋混凝土梁受彎矩、剪力與扭矩組合載重之行為，收錄於國科會計畫 NSC 98-2221-E-006-225 報告（2010），表 6(a) 與表 7
  en: "Fang, Lin and Jean Chang, Behavior of reinforced concrete beams subjected to combined loads of bending, shear and torsion, in the report of project NSC 98-2221-E-006-225 (2010), tables 6(a) and 7"
note:
  zh-TW: 十支 250 × 350 mm 懸臂梁，實心（NCS）與中空（NCH）各五支，T/M 不大於 1/8，均為延性撓曲破壞。鋼筋位置、壓力鋼筋與 Es 係推定。論文之指標為需要與配置鋼筋量之比，並非試驗值與預測值之比。
  en: "Ten cantilevers of 250 × 350 mm, five solid (NCS) and five hollow (NCH), with T/M up to 1/8. All failed in ductile flexure. The positions of the bars, the compression steel and Es are inferred. The paper's measure is required over provided steel, which is not test over prediction."
table: fang-torsion.csv
every:
  section:
    type: rc
    width: 250 mm
    depth: 350 mm
    bars:
      Fy: 468 MPa
      Es: 200124 MPa
      rows:
        - {bar: D25, from_top: 47.2 mm, from_side: [47.2 mm]}
        - {bar: D25, from_bottom: 47.2 mm, from_side: [47.2 mm]}
        - {bar: D22, from_bottom: 47.2 mm, from_side: [99 mm]}
    # This cover puts the stirrups' centre line on the paper's 190 × 290 mm.
    hoops: {bar: D10, spacing: 75 mm, cover: 25.235 mm, Fy: 460 MPa}
  member: {type: beam}
figures:
  steel-ratio: {zh-TW: 破壞載重下需要與配置拉力鋼筋量之比, en: Required over provided tension steel at the failure loads}
  mode-1: {zh-TW: 破壞載重下模式一之互制值, en: Left side of the mode 1 equation at the failure loads}
codes:
  aci-318-08:
    with: {member.given.f_yt: 460 MPa, member.given.f_yl: 468 MPa}
    note:
      zh-TW: 比照論文，剪力與扭力鋼筋採實測降伏強度，不受 60 ksi 之上限。
      en: "As in the paper, the steel for shear and torsion has its measured yield strength, not the cap of 60 ksi."
    figures: &steel {steel-ratio: A_sreq / A_rt}
  aashto-lrfd-2007:
    figures: *steel
  aashto-lrfd-2008:
    figures: *steel
  aashto-paper:
    code: aashto-lrfd-2007
    title: {zh-TW: AASHTO（論文之作法）, en: AASHTO as the paper works it}
    with: {member.options.shear_procedure: fang, member.given.d_v: 272 mm}
    checks: longitudinal
    note:
      zh-TW: 論文以所需鋼筋量計算應變、內插至舊版表格，且僅檢核縱向鋼筋；此並非規範之程序。
      en: "The paper takes the strain from the steel required, interpolates into an earlier table and checks only the longitudinal steel. That is not the code's procedure."
    figures: *steel
  elfgren-hsu:
    note:
      zh-TW: 論文所載之平均值 1.20 無法確認，因其桁架尺寸已佚失。
      en: "The paper's mean of 1.20 cannot be confirmed, since its size of truss is lost."
    figures: &mode {mode-1: I_1}
  elfgren-hsu-stirrups:
    code: elfgren-hsu
    title: {zh-TW: Elfgren–Hsu（桁架深度取箍筋中心線）, en: "Elfgren–Hsu, as deep as the stirrups"}
    with: {member.options.truss_depth: stirrups}
    figures: *mode
