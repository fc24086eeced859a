"""Refusing geometry that cannot be built, with the cause and the likely slip."""

import math
from typing import TYPE_CHECKING

import numpy as np

from .errors import SectionError
from .parts import MOST_BARS, TOLERANCE, Bar, Rectangle
from .regions import Floats, Region, rectangle
from .shapes import LARGEST_SIZE

if TYPE_CHECKING:
    from .section import Section


def require_buildable(section: "Section") -> None:
    _check_parts(section)
    _check_outline(section)
    _check_steel(section)
    _check_hoops(section)
    _check_bars(section)


def bar_columns(bars: tuple[Bar, ...]) -> tuple[Floats, Floats, Floats]:
    """The x, y and radius of each bar."""
    x, y, radius = np.array([(bar.x, bar.y, bar.diameter / 2) for bar in bars], dtype=float).reshape(-1, 3).T
    return x, y, radius


def bar_gaps(bars: tuple[Bar, ...]) -> Floats:
    """The clear distance between each pair of bars, and infinity from a bar to itself."""
    x, y, radius = bar_columns(bars)
    gaps: Floats = np.hypot(x[:, None] - x, y[:, None] - y) - radius[:, None] - radius
    np.fill_diagonal(gaps, np.inf)
    return gaps


def cover_to(section: "Section", region: Region) -> float:
    """The least distance from the outer face to a region inside it; negative if it sticks out."""
    if section.is_round:
        return section.width / 2 - region.farthest()
    return min(
        section.width / 2 - max(region.reach(1, 0), region.reach(-1, 0)),
        section.depth / 2 - max(region.reach(0, 1), region.reach(0, -1)),
    )


def _check_parts(section: "Section") -> None:
    steel = section.steel
    if section.outline is None:
        if steel is None or not steel.is_tube:
            raise SectionError(
                "A section without a concrete outline must be a filled box or pipe.",
                "Give a width and a depth, or a diameter; or name a tube.",
                "steel",
            )
        if section.steel_offset != (0, 0) or section.plates:
            raise SectionError("A filled tube takes no offset and no plates.", "Leave them out.", "steel")
    if section.inner_tube and (section.outline or not section.inner_tube.is_tube):
        raise SectionError(
            "An inner tube must be a box or a pipe inside a bare outer tube.",
            "Name two tubes and leave out the concrete outline.",
            "inner_tube",
        )
    if section.plates and steel is None:
        raise SectionError("Plates are given without a steel shape.", "Name the shape that they belong to.", "plates")
    if not all(abs(offset) <= LARGEST_SIZE for offset in section.steel_offset):
        raise SectionError("The steel's offset is not a usable length.", "Give it from the centre.", "steel")


def _check_outline(section: "Section") -> None:
    outline = section.outline
    if outline is None:
        return
    if not all(1 <= size <= LARGEST_SIZE for size in (outline.width, outline.depth)):
        raise SectionError(
            f"The outline is {outline.width:g} × {outline.depth:g} mm; each size must be from 1 mm to 100 m.",
            "Check the units.",
            "outline",
        )
    if isinstance(outline, Rectangle) and (outline.wall is not None or outline.slab is not None):
        wall = outline.wall or 0.0
        slab = wall if outline.slab is None else outline.slab
        if not (0 < 2 * wall < outline.width and 0 < 2 * slab < outline.depth):
            raise SectionError(
                f"Walls of {wall:g} and {slab:g} mm do not fit a {outline.width:g} × {outline.depth:g} mm section.",
                "Give a wall above zero and below half the size, or none for a solid section.",
                "outline",
            )
        if section.steel:
            raise SectionError("A hollow outline cannot encase a steel shape.", "Leave out the wall.", "outline")


def _check_steel(section: "Section") -> None:
    steel = section.steel
    if steel is None:
        return
    if section.outline and cover_to(section, section.shape_region) < -TOLERANCE:
        across, along = (steel.depth, steel.width) if section.steel_turns % 2 else (steel.width, steel.depth)
        if across <= section.width and along <= section.depth:
            slip = "Check the offset, which runs from the centre." if any(section.steel_offset) else "Enlarge it."
        elif along <= section.width and across <= section.depth:
            slip = "Width and depth may be swapped: a shape is named depth first."
        else:
            slip = "Check the units of the outline (mm for cm?); a shape's name is in mm."
        raise SectionError(
            f"{steel.name} reaches outside the concrete, {section.width:g} mm wide and {section.depth:g} mm deep.",
            slip,
            "steel",
        )
    if section.inner_tube:
        inner, hollow = section.inner_tube, steel.hollow
        if inner.kind == "pipe":
            gap = -hollow.distance(np.zeros(1), np.zeros(1))[0] - inner.depth / 2
        else:
            gap = -hollow.distance(*inner.region.edges.T[:2]).max()
        if gap <= TOLERANCE:
            raise SectionError(
                f"{inner.name} leaves no room for concrete inside {steel.name}.",
                "The two tubes may be swapped.",
                "inner_tube",
            )
    others = section.shape_region
    for plate in section.plates:
        if not (plate.width > 4 * TOLERANCE and plate.depth > 4 * TOLERANCE and math.isfinite(plate.x + plate.y)):
            raise SectionError("A plate has no size or no place.", "Give its centre, width and depth.", "plates")
        inner_part = rectangle(plate.width - 2 * TOLERANCE, plate.depth - 2 * TOLERANCE).placed(plate.x, plate.y)
        if cover_to(section, inner_part) < 0 or _overlap(inner_part, others):
            raise SectionError(
                f"The plate at ({plate.x:g}, {plate.y:g}) mm overlaps other steel or leaves the concrete.",
                "A plate is placed by its centre.",
                "plates",
            )
        others += inner_part


def _overlap(plate: Region, steel: Region) -> bool:
    x1, y1, x2, y2 = plate.edges.T
    share = np.linspace(0, 1, 200)[:, None]
    outline_inside = steel.distance((x1 + share * (x2 - x1)).ravel(), (y1 + share * (y2 - y1)).ravel()) < 0
    return bool(outline_inside.any() or (plate.distance(*steel.edges.T[:2]) < 0).any())


def _check_hoops(section: "Section") -> None:
    hoops = section.hoops
    if hoops is None:
        return
    if not (hoops.bar.diameter > 0 and hoops.bar.area > 0 and min(hoops.legs_x, hoops.legs_y) >= 1):
        raise SectionError("The hoops have no size or no legs.", "Give a bar and at least one leg.", "hoops")
    if not hoops.bar.diameter <= hoops.spacing <= LARGEST_SIZE:
        raise SectionError(
            f"Hoops of {hoops.bar.diameter:g} mm cannot be spaced at {hoops.spacing:g} mm.",
            "Check the unit of the spacing (mm for cm?).",
            "hoops",
        )
    if hoops.spiral and not section.is_round:
        # The core would be measured as a rectangle, and bars in its corners would earn a spiral's factors.
        raise SectionError(
            "A spiral is taken only in a round section.",
            'Leave out "spiral" to check it as tied, or describe the round part by its diameter.',
            "hoops",
        )
    room = min(section.width, section.depth) / 2
    if section.outline and section.void:
        room = min(section.width / 2 - section.void.reach(1, 0), section.depth / 2 - section.void.reach(0, 1))
    if not 0 <= hoops.cover < room - hoops.bar.diameter:
        raise SectionError(
            f"A cover of {hoops.cover:g} mm puts the hoops outside the concrete.",
            "Check its unit (cm for mm?); it runs from the face to the outside of the hoops.",
            "hoops",
        )
    for legs, size in ((hoops.legs_y, section.width), (hoops.legs_x, section.depth)):
        if legs * hoops.bar.diameter > (core := size - 2 * hoops.cover):
            raise SectionError(
                f"{legs} legs of {hoops.bar.diameter:g} mm do not fit side by side in a core of {core:g} mm.",
                "Count the legs that one cut through the section crosses.",
                "hoops",
            )


def _check_bars(section: "Section") -> None:
    bars = section.bars
    if not bars:
        return
    if len(bars) > MOST_BARS:
        raise SectionError(f"The section has {len(bars)} bars.", f"At most {MOST_BARS} are taken.", "bars")
    for bar in bars:
        if not (math.isfinite(bar.x + bar.y) and bar.diameter > 0 and 0 < bar.area <= 2 * bar.diameter**2):
            raise SectionError(
                f"{_named(bar)} cannot have an area of {bar.area:g} mm² at a diameter of {bar.diameter:g} mm.",
                "Check the units.",
                "bars",
            )
    x, y, radius = bar_columns(bars)

    def refuse(clear: Floats, fault: str, slip: str) -> None:
        worst = int(clear.argmin())
        if clear[worst] < -TOLERANCE:
            raise SectionError(f"{_named(bars[worst])} {fault} by {-clear[worst]:.3g} mm.", slip, "bars")

    to_centres = "Distances run to bar centres; check them and their units."
    refuse(-section.concrete_region.distance(x, y) - radius, "reaches outside the concrete", to_centres)
    if section.steel:
        slip = "Move the bar clear of the flanges and the web, or check the size and the turn of the shape."
        refuse(section.steel_region.distance(x, y) - radius, f"overlaps {section.steel.name}", slip)
    slip = "A row may be listed twice; each from_side distance already places a bar at both sides."
    refuse(bar_gaps(bars).min(axis=1), "overlaps another bar", slip)
    if section.hoops and section.outline:
        # Drawings round a bar's distance, so a bar that cuts the hoop's line is let through; one outside it is not.
        inside = -section.core_region(section.hoops.cover).distance(x, y)
        refuse(inside, "has its centre outside the hoops", "The cover runs to the outside of the hoops. " + to_centres)


def _named(bar: Bar) -> str:
    return f"The {bar.name + ' ' if bar.name else ''}bar at ({bar.x:g}, {bar.y:g}) mm from the centre"
