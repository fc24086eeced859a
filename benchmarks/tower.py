"""Write an invented tower of SRC columns, with an ETABS force table of any size."""

from pathlib import Path

import numpy as np

COMBINATIONS, STATIONS = 100, (0.0, 3.2)
ROWS_PER_COLUMN = COMBINATIONS * len(STATIONS)

_HEADER = """\
TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
"""
_SECTION = """\
  S{number}:
    type: encased
    width: {size} cm
    depth: {size} cm
    concrete: {{fc: 350 kgf/cm2}}
    steel: {{shape: BH{steel}x{flange}x22x36, Fy: 3300 kgf/cm2}}
    bars:
      Fy: 4200 kgf/cm2
      rows:
      - {{bar: D32, from_top: 7.5 cm, from_side: [7.5 cm, 15 cm]}}
      - {{bar: D32, from_top: 15 cm, from_side: [7.5 cm]}}
      - {{bar: D32, from_bottom: 15 cm, from_side: [7.5 cm]}}
      - {{bar: D32, from_bottom: 7.5 cm, from_side: [7.5 cm, 15 cm]}}
    hoops: {{bar: D13, legs: 2, spacing: 10 cm, cover: 4 cm, Fy: 4200 kgf/cm2}}
"""
_MEMBER = """\
  storey-{number}:
    type: column
    section: S{number}
    code: tw-src-2011
    length: 400 cm
    Kx: 1.2
    Ky: 1.2
    match: {{storey: {number}F}}
"""


def write_tower(folder: Path, storeys: int, columns: int) -> tuple[Path, Path]:
    """The project and its force table. Each storey has a section of its own, and no two loads are alike."""
    project, forces = folder / "tower.yaml", folder / "forces.csv"
    numbers = range(storeys, 0, -1)
    sizes = {number: 80 + storeys - number for number in numbers}
    project.write_text(
        "clausebook: 1\nproject: {title: Tower, language: zh-TW, units: kgf-cm}\nforces: [{file: forces.csv}]\n"
        + "sections:\n"
        + "".join(
            _SECTION.format(number=number, size=size, steel=10 * size - 300, flange=10 * size - 400)
            for number, size in sizes.items()
        )
        + "members:\n"
        + "".join(_MEMBER.format(number=number) for number in numbers),
        encoding="utf-8",
    )
    random = np.random.default_rng(1)
    with forces.open("w", encoding="utf-8") as file:
        file.write(_HEADER)
        for number, size in sizes.items():
            scale = (size / 100) ** 2
            for column in range(1, columns + 1):
                values = random.uniform(
                    [-1500, -40, -30, -1, -60, -110], [100, 40, 30, 1, 60, 110], (ROWS_PER_COLUMN, 6)
                )
                file.writelines(
                    f"{number}F,C{column},{number * columns + column},U{row // len(STATIONS) + 1},Combination,,"
                    f"{STATIONS[row % len(STATIONS)]},{','.join(map(str, line))}\n"
                    for row, line in enumerate((scale * values).round(4).tolist())
                )
    return project, forces
