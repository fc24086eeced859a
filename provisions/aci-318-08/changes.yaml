# What the 2008 edition changes in that of 2002.
basis: unverified
renumber:
  "10.12": "10.10"
  "10.16": "10.13"
  "11.2": "8.6.1"
  "11.3": "11.2"
  "11.5.4": "11.4.5"
  "11.5.5": "11.4.6"
  "11.5.6": "11.4.7"
  "11.6": "11.5"
symbols:
  beta_d: {print: β_dns}
changes:
  - {replace: phi/spiral, formula: phi_cc = 0.75}
  - {replace: column/f_ysp, at_most: 100 ksi}
  - {replace: slenderness/C_m, remove: at_least}
  - {replace: slenderness/limit, scope: delta_ns <= 1.4, limits: interaction}
  # These two equations moved, and their new numbers are not known.
  - {replace: composite/r, remove: equation}
  - {replace: composite/EI, remove: equation}
examples:
  - source: By inspection, and 0.6 − 0.4 × 0.9
    given: {is_spiral: true, F_yh: 120 ksi, end_ratio: 0.9}
    expect: {phi_cc: 0.75, f_ysp: 100 ksi, C_m: 0.24}
    tolerance: 0.0001
  - source: "Separate arithmetic: 1.75 / 1.4"
    given: {member: column, first_order: true, "is_slender[x]": true, "is_slender[y]": false, delta_ns: 1.75}
    checks: {slenderness/limit: out-of-scope 1.25}
    tolerance: 0.0001
  - source: Separate arithmetic on a 22 × 26 in encased column
    given: {section: encased, E_c: 3900 ksi, I_g: 32223 in4, A_g: 572 in2, I_s: 1300 in4, A_s: 30 in2}
    expect: {r: 6.90944 in, EI: 53408712 kip-in2}
    tolerance: 0.0001
