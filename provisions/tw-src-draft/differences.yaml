# The draft's own clause and equation numbers are not known, so each rule keeps the clause of its 2011 counterpart.
basis: secondary
source: {zh-TW: 廖文賢（2006），鋼骨鋼筋混凝土梁柱構材極限強度與韌性行為，2.1.4 節, en: "Liao, W.-H. (2006), Ultimate Strength and Ductility of Steel Reinforced Concrete Beam-Columns, 2.1.4"}
symbols:
  f_cd: {kind: stress, zh-TW: 折減後之混凝土強度, en: Reduced strength of the concrete}
changes:
  - {replace: 6.4.1/tied, formula: phi_crc = 0.70}
  - {replace: 6.4.1/spiral, formula: phi_crc = 0.75}
  - {replace: 6.4.1/filled, formula: phi_crc = 0.80}
  - {replace: 6.4.1/encased-filled, formula: phi_crc = 0.75}
  - {replace: 6.4.2/alpha-cross, basis: secondary}
  - {replace: 6.4.2/alpha-filled, basis: secondary}
  - {replace: 6.4.2/alpha-encased-filled, basis: secondary}
  - {replace: 6.4.2/inelastic, formula: P_nsa = 0.658^(lambda_c^2) * F_ys * A_s}
  - {repeal: phi_e}
  - {replace: 6.4-6, formula: P_nrc0 = 0.85 * f_cd * A_c + F_yr * A_r, remove: equation}
  - {replace: 6.4-7, formula: P_nrce = pi^2 * (E_c * I_g / 5) / (K * L)^2, remove: equation}
  - {replace: 22.2.2/f_block, formula: f_block = 0.85 * f_cd}
  - {replace: 22.2.2/beta_1-low, when: f_cd <= 280 kgf/cm2}
  - {replace: 22.2.2/beta_1-high, when: f_cd > 280 kgf/cm2, formula: beta_1 = 0.85 - 0.05 * (f_cd - 280) / 70}
  - {repeal: phi_cc}
rules:
  - id: 6.4.3/f_cd
    clause: "6.4.3"
    for: {section: [encased, encased-filled]}
    formula: f_cd = 0.7 * f_c
  - id: 6.4.3/f_cd-filled
    clause: "6.4.3"
    for: {section: filled}
    formula: f_cd = f_c
  - id: 7.3.2/phi_cc
    clause: "7.3.2"
    formula: phi_cc = phi_crc
    basis: unverified
    source: {zh-TW: 未見當時之混凝土規定；取草案之受壓折減係數，並依現行規範隨應變提高, en: "The RC rules of the time were not seen; this is the draft's factor for compression, rising with strain as it does today"}
