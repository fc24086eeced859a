clause: "11.6.6"
title: {zh-TW: 扭力鋼筋之間距與配置, en: Spacing and placing of torsion steel}
basis: unverified
source: {zh-TW: 依 318-25 之二手資料；本版未見條文, en: "A secondary source on 318-25; this edition's text was not seen"}
for: {member: [beam, column], section: [rc, encased, encased-filled], has_hoops: true}
rules:
  - id: torsion/least-stirrups
    equation: 11-23
    clause: "11.6.5"
    clause_title: &least {zh-TW: 最少扭力箍筋量, en: Least stirrups in torsion}
    title: *least
    when: T_d > 0
    require: 2 * A_t / s >= Av_smin
    note: {zh-TW: 僅計外圍閉合箍筋之兩肢。, en: Only the two legs of the outer closed stirrup count.}
  - id: torsion/stirrup-spacing
    title: {zh-TW: 扭力箍筋之間距, en: Spacing of the closed stirrups}
    when: T_d > 0
    require: s <= min(p_h / 8, 12 in)
  - id: torsion/bar-spacing
    title: {zh-TW: 角隅鋼筋與縱向鋼筋之間距, en: "A bar in each corner, and the spacing of the bars"}
    when: T_d > 0
    require: (is_round or has_corner_bars) and s_l <= 12 in
  - id: torsion/bar-size
    for: {has_bars: true}
    title: {zh-TW: 縱向扭力鋼筋之直徑, en: Diameter of the longitudinal bars}
    when: T_d > 0
    require: d_bmin >= max(0.042 * s, 0.375 in)
  - id: torsion/inner-face
    for: {is_hollow: true}
    title: {zh-TW: 箍筋中心線至中空斷面內壁之距離, en: Distance from the stirrup's centre line to the inner face}
    when: T_d > 0
    require: t - c_h - d_h / 2 >= 0.5 * A_oh / p_h
  - id: torsion/extent
    title: {zh-TW: 扭力鋼筋之延伸與錨定, en: Extent and anchorage of the torsion steel}
    when: T_d > 0
    judgement: {zh-TW: 箍筋須閉合並妥善錨定；扭力鋼筋須延伸超過理論需要點 bt + d。, en: "The stirrups must be closed and anchored, and torsion steel must run bt + d past the point where it is needed."}
examples:
  - source: "Separate arithmetic: 5 / (62 / 8); 19 / 12; 0.375 / 0.5; 0.5 × 215.25 / 62 over 4 − 1.5 − 0.25"
    given: &box {member: beam, section: rc, has_hoops: true, has_bars: true, is_hollow: true, is_round: false, has_corner_bars: true, T_d: 1 kip-ft,
      A_t: 0.2 in2, s: 5 in, Av_smin: 0.02 in2/in, p_h: 62 in, A_oh: 215.25 in2, s_l: 19 in, d_bmin: 0.5 in, t: 4 in, c_h: 1.5 in, d_h: 0.5 in}
    checks: {torsion/least-stirrups: pass 0.25, torsion/stirrup-spacing: pass 0.645161, torsion/bar-spacing: fail 1.58333, torsion/bar-size: pass 0.75,
      torsion/inner-face: pass 0.771505, torsion/extent: judgement}
    tolerance: 0.0001
  - source: Each limit just met, in a large round section
    given: {<<: *box, s: 12 in, p_h: 200 in, A_oh: 900 in2, d_bmin: 0.504 in, s_l: 12 in, A_t: 0.12 in2, is_round: true, has_corner_bars: false}
    checks: {torsion/least-stirrups: pass 1, torsion/stirrup-spacing: pass 1, torsion/bar-spacing: pass 1, torsion/bar-size: pass 1, torsion/inner-face: pass 1}
    tolerance: 0.0001
  - source: With no torque
    given: {<<: *box, T_d: 0 kip-ft}
    checks: {torsion/least-stirrups: not-applicable, torsion/stirrup-spacing: not-applicable, torsion/bar-spacing: not-applicable,
      torsion/bar-size: not-applicable, torsion/inner-face: not-applicable, torsion/extent: not-applicable}
