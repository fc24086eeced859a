# A table is read in two steps: first the row and the column, then the cell. So each cell is written once, whether
# the engineer takes the next cell up or interpolates.
clause: "5.8.3.4.2"
title: {zh-TW: θ 與 β 之一般法, en: General procedure for θ and β}
basis: secondary
source: {zh-TW: 華盛頓州運輸部之橋梁程式庫, en: Washington State DOT's bridge library}
for: {shear_procedure: [tables, fang]}
symbols:
  table_reading:
    input: options.table_reading
    default: cell
    zh-TW: θ–β 表之查法
    en: Reading of the θ–β tables
    choices:
      cell: {zh-TW: 取次大之列與欄, en: the next larger row and column}
      interpolate: {zh-TW: 線性內插, en: linear interpolation}
  v_row: {kind: number, print: "ν_tab", zh-TW: 查表之列（vu/f'c）, en: "Row of the table, by vu/f'c"}
  s_tab: {kind: length, print: "s_{xe,tab}", zh-TW: 查表之列（箍筋少於最少量）, en: Row of the table for few stirrups}
  eps_col: {kind: number, print: "ε_{x,tab}", zh-TW: 查表之欄, en: Column of the table}
rules:
  - id: tables/row
    for: &cell {shear_procedure: tables, table_reading: cell}
    gives: v_row
    table:
      by: v_u / f_c
      lookup: up
      rows: {0.075: 0.075, 0.100: 0.100, 0.125: 0.125, 0.150: 0.150, 0.175: 0.175, 0.200: 0.200, 0.225: 0.225, 0.250: 0.250}
  - id: tables/row-few-stirrups
    for: {table_reading: cell}
    gives: s_tab
    table:
      by: s_xe
      lookup: up
      rows: {5 in: 5 in, 10 in: 10 in, 15 in: 15 in, 20 in: 20 in, 30 in: 30 in, 40 in: 40 in, 60 in: 60 in, 80 in: 80 in}
  - id: tables/column
    for: *cell
    gives: eps_col
    table:
      by: eps_x
      lookup: up
      rows: {-0.0002: -0.0002, -0.0001: -0.0001, -0.00005: -0.00005, 0: 0, 0.000125: 0.000125, 0.00025: 0.00025, 0.0005: 0.0005, 0.00075: 0.00075, 0.001: 0.001, 0.0015: 0.0015, 0.002: 0.002}
  - {id: tables/between-rows, for: &between {shear_procedure: tables, table_reading: interpolate}, formula: v_row = v_u / f_c, at_least: "0.075"}
  - {id: tables/between-rows-few-stirrups, for: {table_reading: interpolate}, formula: s_tab = s_xe, at_least: 5 in}
  - {id: tables/between-columns, for: *between, formula: eps_col = eps_x, at_least: "-0.0002"}
  - {id: tables/row-fang, for: {shear_procedure: fang}, formula: v_row = v_u / f_c, at_least: "0.075"}
  - {id: tables/column-fang, for: {shear_procedure: fang}, formula: eps_col = eps_x}

  - id: tables/theta
    title: {zh-TW: θ，箍筋達最少量（表 5.8.3.4.2-1）, en: "θ with the least stirrups (table 5.8.3.4.2-1)"}
    when: has_least_stirrups and eps_col <= 0.001
    gives: theta
    jump: &two {zh-TW: 箍筋少於最少量時改查另一表。, en: Another table serves where there are few stirrups.}
    note: {zh-TW: "第 0.225 列、第 0.0005 欄之 θ，兩份資料分別為 32.2° 與 32.3°；此處取 32.3°。", en: "Two copies of the table give θ = 32.2° and 32.3° at row 0.225, column 0.0005. This one has 32.3°."}
    table:
      by: [v_row, eps_col]
      lookup: interpolate
      columns: [-0.0002, -0.0001, -0.00005, 0, 0.000125, 0.00025, 0.0005, 0.00075, 0.001]
      rows:
        0.075: [22.3 deg, 20.4 deg, 21.0 deg, 21.8 deg, 24.3 deg, 26.6 deg, 30.5 deg, 33.7 deg, 36.4 deg]
        0.100: [18.1 deg, 20.4 deg, 21.4 deg, 22.5 deg, 24.9 deg, 27.1 deg, 30.8 deg, 34.0 deg, 36.7 deg]
        0.125: [19.9 deg, 21.9 deg, 22.8 deg, 23.7 deg, 25.9 deg, 27.9 deg, 31.4 deg, 34.4 deg, 37.0 deg]
        0.150: [21.6 deg, 23.3 deg, 24.2 deg, 25.0 deg, 26.9 deg, 28.8 deg, 32.1 deg, 34.9 deg, 37.3 deg]
        0.175: [23.2 deg, 24.7 deg, 25.5 deg, 26.2 deg, 28.0 deg, 29.7 deg, 32.7 deg, 35.2 deg, 36.8 deg]
        0.200: [24.7 deg, 26.1 deg, 26.7 deg, 27.4 deg, 29.0 deg, 30.6 deg, 32.8 deg, 34.5 deg, 36.1 deg]
        0.225: [26.1 deg, 27.3 deg, 27.9 deg, 28.5 deg, 30.0 deg, 30.8 deg, 32.3 deg, 34.0 deg, 35.7 deg]
        0.250: [27.5 deg, 28.6 deg, 29.1 deg, 29.7 deg, 30.6 deg, 31.3 deg, 32.8 deg, 34.3 deg, 35.8 deg]
  - id: tables/beta
    title: {zh-TW: β，箍筋達最少量（表 5.8.3.4.2-1）, en: "β with the least stirrups (table 5.8.3.4.2-1)"}
    when: has_least_stirrups and eps_col <= 0.001
    gives: beta
    jump: *two
    table:
      by: [v_row, eps_col]
      lookup: interpolate
      columns: [-0.0002, -0.0001, -0.00005, 0, 0.000125, 0.00025, 0.0005, 0.00075, 0.001]
      rows:
        0.075: [6.32, 4.75, 4.10, 3.75, 3.24, 2.94, 2.59, 2.38, 2.23]
        0.100: [3.79, 3.38, 3.24, 3.14, 2.91, 2.75, 2.50, 2.32, 2.18]
        0.125: [3.18, 2.99, 2.94, 2.87, 2.74, 2.62, 2.42, 2.26, 2.13]
        0.150: [2.88, 2.79, 2.78, 2.72, 2.60, 2.52, 2.36, 2.21, 2.08]
        0.175: [2.73, 2.66, 2.65, 2.60, 2.52, 2.44, 2.28, 2.14, 1.96]
        0.200: [2.63, 2.59, 2.52, 2.51, 2.43, 2.37, 2.14, 1.94, 1.79]
        0.225: [2.53, 2.45, 2.42, 2.40, 2.34, 2.14, 1.86, 1.73, 1.64]
        0.250: [2.39, 2.39, 2.33, 2.33, 2.12, 1.93, 1.70, 1.58, 1.50]
  - id: tables/theta-few-stirrups
    title: {zh-TW: θ，箍筋少於最少量（表 5.8.3.4.2-2）, en: "θ with less than the least stirrups (table 5.8.3.4.2-2)"}
    when: not has_least_stirrups
    gives: theta
    jump: *two
    table:
      by: [s_tab, eps_col]
      lookup: interpolate
      columns: [-0.0002, -0.0001, -0.00005, 0, 0.000125, 0.00025, 0.0005, 0.00075, 0.001, 0.0015, 0.002]
      rows:
        5 in: [25.4 deg, 25.5 deg, 25.9 deg, 26.4 deg, 27.7 deg, 28.9 deg, 30.9 deg, 32.4 deg, 33.7 deg, 35.6 deg, 37.2 deg]
        10 in: [27.6 deg, 27.6 deg, 28.3 deg, 29.3 deg, 31.6 deg, 33.5 deg, 36.3 deg, 38.4 deg, 40.1 deg, 42.7 deg, 44.7 deg]
        15 in: [29.5 deg, 29.5 deg, 29.7 deg, 31.1 deg, 34.1 deg, 36.5 deg, 39.9 deg, 42.4 deg, 44.4 deg, 47.4 deg, 49.7 deg]
        20 in: [31.2 deg, 31.2 deg, 31.2 deg, 32.3 deg, 36.0 deg, 38.8 deg, 42.7 deg, 45.5 deg, 47.6 deg, 50.9 deg, 53.4 deg]
        30 in: [34.1 deg, 34.1 deg, 34.1 deg, 34.2 deg, 38.9 deg, 42.3 deg, 46.9 deg, 50.1 deg, 52.6 deg, 56.3 deg, 59.0 deg]
        40 in: [36.6 deg, 36.6 deg, 36.6 deg, 36.6 deg, 41.2 deg, 45.0 deg, 50.2 deg, 53.7 deg, 56.3 deg, 60.2 deg, 63.0 deg]
        60 in: [40.8 deg, 40.8 deg, 40.8 deg, 40.8 deg, 44.5 deg, 49.2 deg, 55.1 deg, 58.9 deg, 61.8 deg, 65.8 deg, 68.6 deg]
        80 in: [44.3 deg, 44.3 deg, 44.3 deg, 44.3 deg, 47.1 deg, 52.3 deg, 58.7 deg, 62.8 deg, 65.7 deg, 69.7 deg, 72.4 deg]
  - id: tables/beta-few-stirrups
    title: {zh-TW: β，箍筋少於最少量（表 5.8.3.4.2-2）, en: "β with less than the least stirrups (table 5.8.3.4.2-2)"}
    when: not has_least_stirrups
    gives: beta
    jump: *two
    table:
      by: [s_tab, eps_col]
      lookup: interpolate
      columns: [-0.0002, -0.0001, -0.00005, 0, 0.000125, 0.00025, 0.0005, 0.00075, 0.001, 0.0015, 0.002]
      rows:
        5 in: [6.36, 6.06, 5.56, 5.15, 4.41, 3.91, 3.26, 2.86, 2.58, 2.21, 1.96]
        10 in: [5.78, 5.78, 5.38, 4.89, 4.05, 3.52, 2.88, 2.50, 2.23, 1.88, 1.65]
        15 in: [5.34, 5.34, 5.27, 4.73, 3.82, 3.28, 2.64, 2.26, 2.01, 1.68, 1.46]
        20 in: [4.99, 4.99, 4.99, 4.61, 3.65, 3.09, 2.46, 2.09, 1.85, 1.52, 1.31]
        30 in: [4.46, 4.46, 4.46, 4.43, 3.39, 2.82, 2.19, 1.84, 1.60, 1.30, 1.10]
        40 in: [4.06, 4.06, 4.06, 4.06, 3.20, 2.62, 2.00, 1.66, 1.43, 1.14, 0.95]
        60 in: [3.50, 3.50, 3.50, 3.50, 2.92, 2.32, 1.72, 1.40, 1.18, 0.92, 0.75]
        80 in: [3.10, 3.10, 3.10, 3.10, 2.71, 2.11, 1.52, 1.21, 1.01, 0.76, 0.62]

  # The code caps the strain at 0.001, so only the paper's variant reaches this column of the 2000 to 2002 table.
  - id: tables/theta-earlier
    title: {zh-TW: θ，依 2000 至 2002 年版之表, en: θ by the table of 2000 to 2002}
    when: has_least_stirrups and eps_col > 0.001
    gives: theta
    table:
      by: [v_row, eps_col]
      lookup: interpolate
      columns: [0.001, 0.0015]
      rows:
        0.075: [36.4 deg, 40.8 deg]
        0.100: [36.7 deg, 40.8 deg]
        0.125: [37.0 deg, 41.0 deg]
        0.150: [37.3 deg, 40.5 deg]
        0.175: [36.8 deg, 39.7 deg]
        0.200: [36.1 deg, 39.2 deg]
        0.225: [35.7 deg, 38.8 deg]
        0.250: [35.8 deg, 38.6 deg]
  - id: tables/beta-earlier
    title: {zh-TW: β，依 2000 至 2002 年版之表, en: β by the table of 2000 to 2002}
    when: has_least_stirrups and eps_col > 0.001
    gives: beta
    table:
      by: [v_row, eps_col]
      lookup: interpolate
      columns: [0.001, 0.0015]
      rows:
        0.075: [2.23, 1.95]
        0.100: [2.18, 1.93]
        0.125: [2.13, 1.90]
        0.150: [2.08, 1.82]
        0.175: [1.96, 1.71]
        0.200: [1.79, 1.61]
        0.225: [1.64, 1.51]
        0.250: [1.50, 1.38]
examples:
  # Each is the mean of four neighbouring cells, worked apart from the rules. Together they hold every cell.
  - {source: &mean "The mean of four cells of the table, by separate arithmetic", given: {has_least_stirrups: true, v_row: 0.0875, eps_col: -0.00015}, expect: {theta: 20.3 deg, beta: 4.56}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.0875, eps_col: -0.000025}, expect: {theta: 21.675 deg, beta: 3.5575}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.0875, eps_col: 0.0001875}, expect: {theta: 25.725 deg, beta: 2.96}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.0875, eps_col: 0.000625}, expect: {theta: 32.25 deg, beta: 2.4475}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.0875, eps_col: 0.000875}, expect: {theta: 35.2 deg, beta: 2.2775}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: -0.00015}, expect: {theta: 21.675 deg, beta: 2.96}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: -0.000025}, expect: {theta: 23.925 deg, beta: 2.8275}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: 0.0001875}, expect: {theta: 27.375 deg, beta: 2.62}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: 0.000625}, expect: {theta: 33.2 deg, beta: 2.3125}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: 0.000875}, expect: {theta: 35.9 deg, beta: 2.17}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: -0.00015}, expect: {theta: 24.675 deg, beta: 2.6525}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: -0.000025}, expect: {theta: 26.45 deg, beta: 2.57}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: 0.0001875}, expect: {theta: 29.325 deg, beta: 2.44}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: 0.000625}, expect: {theta: 33.8 deg, beta: 2.125}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: 0.000875}, expect: {theta: 35.65 deg, beta: 1.9575}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: -0.00015}, expect: {theta: 27.375 deg, beta: 2.44}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: -0.000025}, expect: {theta: 28.8 deg, beta: 2.37}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: 0.0001875}, expect: {theta: 30.675 deg, beta: 2.1325}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: 0.000625}, expect: {theta: 33.35 deg, beta: 1.7175}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: 0.000875}, expect: {theta: 34.95 deg, beta: 1.6125}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: -0.00015}, expect: {theta: 26.525 deg, beta: 5.995}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: -0.000025}, expect: {theta: 27.475 deg, beta: 5.245}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: 0.0001875}, expect: {theta: 30.425 deg, beta: 3.9725}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: 0.000625}, expect: {theta: 34.5 deg, beta: 2.875}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: 0.00125}, expect: {theta: 38.025 deg, beta: 2.225}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 7.5 in, eps_col: 0.00175}, expect: {theta: 40.05 deg, beta: 1.925}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: -0.00015}, expect: {theta: 30.35 deg, beta: 5.165}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: -0.000025}, expect: {theta: 31.075 deg, beta: 4.9}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: 0.0001875}, expect: {theta: 36.35 deg, beta: 3.46}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: 0.000625}, expect: {theta: 42.625 deg, beta: 2.3625}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: 0.00125}, expect: {theta: 47.575 deg, beta: 1.765}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 17.5 in, eps_col: 0.00175}, expect: {theta: 50.35 deg, beta: 1.4925}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: -0.00015}, expect: {theta: 35.35 deg, beta: 4.26}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: -0.000025}, expect: {theta: 35.375 deg, beta: 4.2525}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: 0.0001875}, expect: {theta: 41.85 deg, beta: 3.0075}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: 0.000625}, expect: {theta: 50.225 deg, beta: 1.9225}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: 0.00125}, expect: {theta: 56.35 deg, beta: 1.3675}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 35 in, eps_col: 0.00175}, expect: {theta: 59.625 deg, beta: 1.1225}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: -0.00015}, expect: {theta: 42.55 deg, beta: 3.3}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: -0.000025}, expect: {theta: 42.55 deg, beta: 3.3}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: 0.0001875}, expect: {theta: 48.275 deg, beta: 2.515}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: 0.000625}, expect: {theta: 58.875 deg, beta: 1.4625}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: 0.00125}, expect: {theta: 65.75 deg, beta: 0.9675}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: false, s_tab: 70 in, eps_col: 0.00175}, expect: {theta: 69.125 deg, beta: 0.7625}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.0875, eps_col: 0.00125}, expect: {theta: 38.675 deg, beta: 2.0725}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1375, eps_col: 0.00125}, expect: {theta: 38.95 deg, beta: 1.9825}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.1875, eps_col: 0.00125}, expect: {theta: 37.95 deg, beta: 1.7675}, tolerance: 0.00001}
  - {source: *mean, given: {has_least_stirrups: true, v_row: 0.2375, eps_col: 0.00125}, expect: {theta: 37.225 deg, beta: 1.5075}, tolerance: 0.00001}
  # The next larger row and column: at a key, and just past the one before it.
  - {source: By inspection, given: {v_u: 0.3 ksi, f_c: 4 ksi, s_xe: 5 in, eps_x: -0.0002}, expect: {v_row: 0.075, s_tab: 5 in, eps_col: -0.0002}}
  - {source: By inspection, given: {v_u: 0.4 ksi, f_c: 4 ksi, s_xe: 10 in, eps_x: -0.0001}, expect: {v_row: 0.100, s_tab: 10 in, eps_col: -0.0001}}
  - {source: By inspection, given: {v_u: 0.304 ksi, f_c: 4 ksi, s_xe: 5.1 in, eps_x: -0.000199}, expect: {v_row: 0.100, s_tab: 10 in, eps_col: -0.0001}}
  - {source: By inspection, given: {v_u: 0.5 ksi, f_c: 4 ksi, s_xe: 15 in, eps_x: -0.00005}, expect: {v_row: 0.125, s_tab: 15 in, eps_col: -0.00005}}
  - {source: By inspection, given: {v_u: 0.404 ksi, f_c: 4 ksi, s_xe: 10.1 in, eps_x: -0.000099}, expect: {v_row: 0.125, s_tab: 15 in, eps_col: -0.00005}}
  - {source: By inspection, given: {v_u: 0.6 ksi, f_c: 4 ksi, s_xe: 20 in, eps_x: 0}, expect: {v_row: 0.150, s_tab: 20 in, eps_col: 0}}
  - {source: By inspection, given: {v_u: 0.504 ksi, f_c: 4 ksi, s_xe: 15.1 in, eps_x: -0.000049}, expect: {v_row: 0.150, s_tab: 20 in, eps_col: 0}}
  - {source: By inspection, given: {v_u: 0.7 ksi, f_c: 4 ksi, s_xe: 30 in, eps_x: 0.000125}, expect: {v_row: 0.175, s_tab: 30 in, eps_col: 0.000125}}
  - {source: By inspection, given: {v_u: 0.604 ksi, f_c: 4 ksi, s_xe: 20.1 in, eps_x: 0.000001}, expect: {v_row: 0.175, s_tab: 30 in, eps_col: 0.000125}}
  - {source: By inspection, given: {v_u: 0.8 ksi, f_c: 4 ksi, s_xe: 40 in, eps_x: 0.00025}, expect: {v_row: 0.200, s_tab: 40 in, eps_col: 0.00025}}
  - {source: By inspection, given: {v_u: 0.704 ksi, f_c: 4 ksi, s_xe: 30.1 in, eps_x: 0.000126}, expect: {v_row: 0.200, s_tab: 40 in, eps_col: 0.00025}}
  - {source: By inspection, given: {v_u: 0.9 ksi, f_c: 4 ksi, s_xe: 60 in, eps_x: 0.0005}, expect: {v_row: 0.225, s_tab: 60 in, eps_col: 0.0005}}
  - {source: By inspection, given: {v_u: 0.804 ksi, f_c: 4 ksi, s_xe: 40.1 in, eps_x: 0.000251}, expect: {v_row: 0.225, s_tab: 60 in, eps_col: 0.0005}}
  - {source: By inspection, given: {v_u: 1 ksi, f_c: 4 ksi, s_xe: 80 in, eps_x: 0.00075}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.00075}}
  - {source: By inspection, given: {v_u: 0.904 ksi, f_c: 4 ksi, s_xe: 60.1 in, eps_x: 0.000501}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.00075}}
  - {source: By inspection, given: {v_u: 1 ksi, f_c: 4 ksi, s_xe: 80 in, eps_x: 0.001}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.001}}
  - {source: By inspection, given: {v_u: 0.904 ksi, f_c: 4 ksi, s_xe: 60.1 in, eps_x: 0.000751}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.001}}
  - {source: By inspection, given: {v_u: 1 ksi, f_c: 4 ksi, s_xe: 80 in, eps_x: 0.0015}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.0015}}
  - {source: By inspection, given: {v_u: 0.904 ksi, f_c: 4 ksi, s_xe: 60.1 in, eps_x: 0.001001}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.0015}}
  - {source: By inspection, given: {v_u: 1 ksi, f_c: 4 ksi, s_xe: 80 in, eps_x: 0.002}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.002}}
  - {source: By inspection, given: {v_u: 0.904 ksi, f_c: 4 ksi, s_xe: 60.1 in, eps_x: 0.001501}, expect: {v_row: 0.250, s_tab: 80 in, eps_col: 0.002}}
  - source: The last column of the first table
    given: {has_least_stirrups: true, v_row: 0.1, eps_col: 0.001}
    expect: {theta: 36.7 deg, beta: 2.18}
  - source: Just past it, by separate arithmetic
    given: {has_least_stirrups: true, v_row: 0.1, eps_col: 0.00105}
    expect: {theta: 37.11 deg, beta: 2.155}
    tolerance: 0.0001
  - source: A stress beyond the last row is not extrapolated
    given: {has_least_stirrups: true, v_u: 1.01 ksi, f_c: 4 ksi, eps_x: 0.0005}
    expect: {theta: out-of-scope}
  - source: Interpolation stops at the first row and column
    given: {table_reading: interpolate, v_u: 0.1 ksi, f_c: 4 ksi, s_xe: 3 in, eps_x: -0.001}
    expect: {v_row: 0.075, s_tab: 5 in, eps_col: -0.0002}
  - source: Interpolation within the table
    given: {table_reading: interpolate, v_u: 0.44 ksi, f_c: 4 ksi, s_xe: 12 in, eps_x: 0.0006}
    expect: {v_row: 0.11, s_tab: 12 in, eps_col: 0.0006}
  - source: The paper's variant always interpolates, from the first row
    given: {shear_procedure: fang, v_u: 0.1 ksi, f_c: 4 ksi, eps_x: 0.0012}
    expect: {v_row: 0.075, eps_col: 0.0012}
  - source: Nothing is read past the last row or column
    given: {s_xe: 81 in, eps_x: 0.0021}
    expect: {s_tab: out-of-scope, eps_col: out-of-scope}
