clause: "4.5"
title: {zh-TW: 混凝土保護層, en: Concrete cover}
basis: unverified
symbols:
  c_fire: {kind: length, input: member.fire_cover, zh-TW: 防火所需之保護層, en: Cover needed against fire}
changes:
  - {replace: 4.5/steel-cover, require: c_s >= 11 cm}
rules:
  - id: 4.5/fire
    title: {zh-TW: 防火保護層, en: Cover against fire}
    when: given(c_fire)
    require: c_h >= c_fire
examples:
  - source: "Separate arithmetic: 3 / 4"
    given: {c_h: 4 cm, c_fire: 3 cm}
    checks: {4.5/fire: pass 0.75}
