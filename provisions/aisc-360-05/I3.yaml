clause: I3.3
title: {zh-TW: 合成構材之彎矩強度, en: Flexural strength of composite members}
basis: unverified
source: {zh-TW: 僅見於後續版本，或為一般知識, en: "Seen only for later editions, or general knowledge"}
for: {member: [beam, column], section: [encased, filled]}
rules:
  - {id: I3.3/M_n-steel, for: {member: beam, composite: false}, formula: M_n = Z * F_ys,
    note: {zh-TW: 無剪力釘時僅計鋼骨之塑性彎矩。, en: "Without shear connectors, only the plastic moment of the steel counts."}}
  - {id: I3.3/phi_b-steel, for: {member: beam, composite: false}, formula: phi_b = 0.90}
  - {id: I3.3/M_n-composite, for: {member: beam, composite: true}, formula: M_n = M_p}
  - {id: I3.3/phi_b-composite, for: {member: beam, composite: true}, formula: phi_b = 0.85}
  - {id: I3.3/M_n-column, for: {member: column}, formula: M_n = M_p}
  - {id: I3.3/phi_b-column, for: {member: column}, formula: phi_b = 0.90}
  - {id: I3.3/phi_M_n, formula: phi_M_n = phi_b * M_n}
  - {id: I3.3/flexure, for: {member: beam}, check: flexure, title: &flexure {zh-TW: 彎矩強度, en: Flexure}, require: phi_M_n >= M_u}
  - id: I3.3/flexure-column
    for: {member: column}
    check: flexure
    title: *flexure
    each: axis
    when: curve != "anchor-points"
    exempt: {zh-TW: 彎矩強度隨軸力而變，由互制檢核涵蓋。, en: "The moment strength depends on the axial force, and the interaction check covers it."}
    require: phi_M_n >= M_r
strengths:
  - {name: flexure, nominal: M_n, design: phi_M_n}
examples:
  - source: Separate arithmetic, in 400,000 strips
    units: US
    section: &encased
      type: encased
      width: 20 in
      depth: 24 in
      concrete: {fc: 5 ksi}
      steel: {shape: BH406.4x304.8x12.7x25.4, Fy: 50 ksi}
      bars: {Fy: 55 ksi, rows: [{bar: "#9", from_top: 2.5 in, from_side: [2.5 in]}, {bar: "#9", from_bottom: 2.5 in, from_side: [2.5 in]}]}
    member: {type: column, loads: {U: {Mx: 500 kip-ft, My: 400 kip-ft}}}
    checks: {flexure: pass 0.561503}
    tolerance: 0.0001
  - source: Separate arithmetic, in 400,000 strips
    units: US
    section: *encased
    member: {composite: true, loads: {U: {Mx: 500 kip-ft}}}
    checks: {flexure: pass 0.484966}
    tolerance: 0.0001
  - source: "Separate arithmetic: 0.9 × 204.5 × 50"
    units: US
    section: *encased
    member: {loads: {U: {Mx: -800 kip-ft}}}
    checks: {flexure: fail 1.04319}
    tolerance: 0.00001
