clause: loads
title: {zh-TW: 載重種類, en: Kinds of load}
basis: unverified
source: {zh-TW: 日本容許應力設計之通例, en: The usual practice of allowable stress design in Japan}
symbols:
  # Unlike the shared load_kind, this has no default: a load that does not say what it is cannot be checked.
  term:
    input: load.kind
    zh-TW: 載重種類
    en: Kind of load
    choices:
      long-term: {zh-TW: 長期, en: long-term}
      short-term: {zh-TW: 短期, en: short-term}
      factored: {zh-TW: 因數化, en: factored}
  P_u: {print: N, zh-TW: 設計軸力（壓力為正）, en: "Design axial force, compression positive"}
  M_u: {print: M, print_by: {x: M_x, y: M_y}, zh-TW: 設計彎矩, en: Design moment}
  V_u: {print: Q, print_by: {x: Q_y, y: Q_x}, zh-TW: 設計剪力, en: Design shear}
  f_c: {print: F_c}
  F_ys: {print: "_{s}σ_Y"}
  F_yr: {print: "_{m}σ_Y"}
  F_yh: {print: "_{w}σ_Y"}
  h: {print: D}
  d: {print: "_{r}d"}
  A_s: {print: "_{s}A"}
  I_s: {print: "_{s}I"}
  S: {print: "_{s}Z"}
  Z: {print: "_{s}Z_p"}
  A_r: {print: "_{m}A"}
  A_rt: {print: "_{m}a_t"}
  A_rc: {print: "_{m}a_c"}
  A_v: {print: a_w}
changes:
  - repeal: input/load-kind
  # Second-order bending is neglected within the limit on slenderness, and beyond it no column passes.
  - repeal: input/first-order
rules:
  - id: loads/factored
    for: {member: [beam, column], section: [encased, filled, encased-filled]}
    title: {zh-TW: 因數化載重, en: Factored loads}
    when: term == "factored"
    exempt: {zh-TW: 載重均未因數化，與容許強度比較。, en: "No load is factored, so each is set against an allowable strength."}
    judgement:
      zh-TW: 因數化載重係與極限強度比較，且無強度折減係數。此不能取代本規準所要求之長期與短期容許應力檢核。
      en: A factored load is set against ultimate strength, with no reduction factor. That does not replace the long-term and short-term checks that this standard requires.
examples:
  - source: "By inspection"
    given: {member: beam, section: encased, term: factored}
    checks: {loads/factored: judgement}
  - source: "A load that does not say what it is"
    given: {member: beam, section: encased, M_u: 100 kN-m, M_A: 200 kN-m, M_U: 400 kN-m}
    checks: {flexure: needs-input}
