clause: "3.6"
title: {zh-TW: 構材之細長限制, en: Limit on slenderness}
basis: secondary
source: {zh-TW: 一套引用官方條文之公開程式實作, en: One public implementation that cites the official text}
rules:
  - id: 3.6/length
    for: {member: column, section: [encased, filled, encased-filled]}
    title: {zh-TW: 有效長度與斷面最小尺度, en: Effective length against the least dimension}
    require: max(K[x], K[y]) * L <= 30 * min(b, h)
examples:
  - source: "Separate arithmetic: 1.9 × 1000 over 30 × 60"
    given: {member: column, section: encased, "K[x]": 1.0, "K[y]": 1.9, L: 1000 cm, b: 70 cm, h: 60 cm}
    checks: {3.6/length: fail 1.05556}
    tolerance: 0.0001
