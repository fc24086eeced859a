clause: F2
title: {zh-TW: 剪力強度, en: Shear strength}
basis: unverified
source: {zh-TW: 一般知識；鋼骨之剪力強度採後續版本之公式, en: "General knowledge; the steel's strength is that of the later editions' formulas"}
for: {member: [beam, column], section: [encased, filled]}
renumber: {G: F2}
rules:
  - {formula: phi_v = 0.90}
  - {formula: V_n = V_ns, note: {zh-TW: 僅計鋼骨。, en: Only the steel counts.}}
  - {formula: phi_V_n = phi_v * V_n}
  - {id: F2/shear, for: {shape: [H, cross, T, tee, box]}, check: shear, title: &shear {zh-TW: 剪力強度, en: Shear}, each: axis, require: phi_V_n >= V_u}
  - {id: F2/shear-round, for: {shape: pipe}, check: shear, title: *shear, require: phi_V_n >= V_r}
strengths:
  - {name: shear, nominal: V_n, design: phi_V_n}
examples:
  - source: "Separate arithmetic: 0.9 × 0.6 × 50 × 2 × 15 × 0.5"
    units: US
    section: {type: filled, concrete: {fc: 5 ksi}, steel: {shape: BOX508x406.4x12.7, Fy: 50 ksi}}
    member: {type: column, loads: {U: {Vx: 100 kip, Vy: 100 kip}}}
    checks: {shear: pass 0.246914}
    tolerance: 0.00001
  - source: Separate arithmetic
    given: {section: filled, shape: pipe, V_ns: 50 kip, V_r: 50 kip}
    checks: {shear: fail 1.11111}
    tolerance: 0.00001
