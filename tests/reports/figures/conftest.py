"""One section of every kind."""

import pytest

from clausebook.sections import Circle, Hoops, Plate, Rectangle, Section, bar_ring, bar_row, bar_size, parse_shape

D10, D13, D25, D32 = (bar_size(name, "CNS") for name in ("D10", "D13", "D25", "D32"))


def rows(size, width, depth, *rows):
    """Each row is its distance from both the top and the bottom, then its distances from the sides."""
    return tuple(
        bar
        for distance, *sides in rows
        for face in ("from_top", "from_bottom")
        for bar in bar_row(size, width, depth, sides, **{face: distance})
    )


def every_kind():
    hoops, corners = Hoops(D13, 100, 40), rows(D25, 800, 800, (70, 70, 150), (150, 70))
    auxiliary = bar_row(D13, 500, 800, [60], from_top=400, auxiliary=True)
    return {
        "beam": Section(
            Rectangle(500, 800),
            parse_shape("H512x202x12x22"),
            rows(D32, 500, 800, (120, 70, 140)) + auxiliary,
            Hoops(D10, 150, 40),
        ),
        "cross": Section(
            Rectangle(800, 800), parse_shape("CROSS H500x200x10x16+H500x200x10x16"), corners, Hoops(D13, 100, 40, 4, 4)
        ),
        "offset T": Section(
            Rectangle(800, 800), parse_shape("T H300x150x6.5x9+H400x200x8x13"), corners, hoops, (30, 50)
        ),
        "round": Section(
            Circle(800), parse_shape("BH400x300x12x20"), bar_ring(D25, 12, 330), Hoops(D13, 75, 40, spiral=True)
        ),
        "box": Section(steel=parse_shape("BOX600x500x19x19")),
        "pipe": Section(steel=parse_shape("PIPE508x8")),
        "encased pipe": Section(Rectangle(800, 800), parse_shape("PIPE508x8"), corners, hoops),
        "double skin": Section(steel=parse_shape("PIPE300x4"), inner_tube=parse_shape("PIPE180x3")),
        "hollow": Section(
            Rectangle(1200, 900, 200), bars=rows(D25, 1200, 900, (70, 70, 250, 420, 600), (320, 70)), hoops=hoops
        ),
        "slab-like": Section(Rectangle(2400, 300), bars=rows(D13, 2400, 300, (60, *range(60, 1200, 100))), hoops=hoops),
        "deep": Section(
            Rectangle(300, 2000), bars=rows(D13, 300, 2000, *((60 + 150 * i, 60) for i in range(7))), hoops=hoops
        ),
        "plated": Section(
            Rectangle(800, 800),
            parse_shape("BH400x300x12x20"),
            corners,
            hoops,
            plates=(Plate(0, 206, 250, 12), Plate(0, -206, 250, 12)),
        ),
    }


@pytest.fixture(scope="session")
def kinds():
    return every_kind()
