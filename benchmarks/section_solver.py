"""The section solver against structuralcodes and concreteproperties: agreement, P-M curves and many loads."""

import math
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np

from clausebook.sections import (
    Circle,
    Rectangle,
    Reduction,
    Region,
    Section,
    Solver,
    StrainCompatibility,
    bar_at,
    bar_ring,
    bar_row,
    bar_size,
    parse_shape,
)

from .harness import Ratio, cpu_seconds

CONCRETE, BLOCK, CRUSHING, MODULUS, BARS, STEEL = 28.0, 0.85, 0.003, 200_000.0, 420.0, 345.0
D16, D25, D32 = (bar_size(name, "CNS") for name in ("D16", "D25", "D32"))


def method(
    *, bars_displace: bool = True, steel_displaces: bool = True, concrete: float = CONCRETE
) -> StrainCompatibility:
    return StrainCompatibility(
        block_stress=0.85 * concrete,
        block_ratio=BLOCK,
        crushing_strain=CRUSHING,
        modulus=MODULUS,
        bar_yield=BARS,
        steel_yield=STEEL,
        bars_displace=bars_displace,
        steel_displaces=steel_displaces,
    )


def column(
    width: float, depth: float, shape: str = "", offset: tuple[float, float] = (0, 0), turns: int = 0
) -> Section:
    """Three bars in each corner."""
    rows = {70: [70, 170], 170: [70], depth - 170: [70], depth - 70: [70, 170]}
    bars = tuple(bar for top, sides in rows.items() for bar in bar_row(D25, width, depth, sides, from_top=top))
    return Section(Rectangle(width, depth), parse_shape(shape) if shape else None, bars, None, offset, turns)


def samples() -> Iterator[Section]:
    yield column(600, 600)
    yield Section(Rectangle(300, 600), bars=bar_row(D25, 300, 600, [60, 150], from_bottom=60))
    yield Section(Rectangle(500, 600), bars=(bar_at(D32, 180, 230), bar_at(D16, -180, 230), bar_at(D25, -99, -230)))
    yield Section(Rectangle(900, 1200, wall=240), bars=column(900, 1200).bars)
    yield Section(Circle(700), bars=bar_ring(D25, 10, 280))
    yield column(650, 800, "H500x304x15x24")
    yield column(800, 800, "BH400x300x14x24", (50, -40), 1)
    yield column(800, 800, "CROSS H494x302x13x21")
    yield column(800, 800, "T H300x150x6.5x9+H400x200x8x13", (0, 60))
    yield column(800, 800, "BOX450x450x19")
    yield Section(Circle(900), parse_shape("PIPE500x12"), bar_ring(D25, 12, 370))
    yield Section(Circle(800), parse_shape("H400x200x8x13"), bar_ring(D32, 8, 320))


def polygon(region: Region) -> Any:
    """A shapely polygon of an outline and its holes, with circles drawn at their true area."""
    from shapely import Point, Polygon

    swell = math.sqrt(math.pi / 32 / math.sin(math.pi / 32))
    circles = [Point(disc.x, disc.y).buffer(disc.radius * swell, 16).exterior.coords for disc in region.discs]
    outer, *holes = [*region.rings, *circles]
    return Polygon(outer, holes)


def by_concreteproperties(section: Section) -> Any:
    import concreteproperties.stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, Steel, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre import CompoundGeometry, Geometry

    block = profiles.RectangularStressBlock(CONCRETE, 0.85, BLOCK, CRUSHING)
    concrete = Concrete("concrete", 1, profiles.ConcreteLinear(25_000), "grey", block, 0)
    steel = Steel("steel", 1, profiles.SteelElasticPlastic(STEEL, MODULUS, 1.0), "black")
    bars = SteelBar("bars", 1, profiles.SteelElasticPlastic(BARS, MODULUS, 1.0), "black")
    outline = polygon(section.concrete_region)
    geometry = Geometry(outline, concrete)
    if section.steel:
        shape = polygon(section.steel_region)
        rest = outline - shape
        pieces = [Geometry(piece, concrete) for piece in getattr(rest, "geoms", [rest])]
        geometry = CompoundGeometry([*pieces, Geometry(shape, steel)])
    for bar in section.bars:
        geometry = add_bar(geometry, bar.area, bars, bar.x, bar.y, n=8)
    return ConcreteSection(geometry, moment_centroid=(0, 0))


def by_structuralcodes(section: Section, integrator: str = "marin", **options: float) -> Any:
    """An RC section, whose bars there displace no concrete. Compression is negative."""
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined
    from structuralcodes.sections import BeamSection

    edge, stress = -CRUSHING * (1 - BLOCK), -0.85 * CONCRETE
    law = UserDefined([-CRUSHING, edge - 1e-8, edge + 1e-8, 0, 1], [stress, stress, 0, 0, 0])
    geometry = SurfaceGeometry(polygon(section.concrete_region), GenericMaterial(1, law), concrete=True)
    steel = ElasticPlasticMaterial(MODULUS, BARS, 1, eps_su=0.5)
    for bar in section.bars:
        geometry = add_reinforcement(geometry, (bar.x, bar.y), math.sqrt(4 * bar.area / math.pi), steel)
    return BeamSection(geometry, integrator=integrator, **options)


def agreement() -> Iterator[Ratio]:
    """Every strength that the peer finds should have a ratio of 1 here."""
    worst, count = 0.0, 0
    for section in samples():
        solver, peer = Solver(section, method()), by_concreteproperties(section)
        for angle, share in ((0.0, 0.0), (0.0, 0.4), (0.6, 0.15), (-2.0, 0.6), (1.2, -0.02)):
            found = peer.ultimate_bending_capacity(theta=angle, n=share * solver.squash_load)
            worst = max(worst, abs(solver.ratio(found.n, found.m_x, found.m_y).ratio[0] - 1))
        count += 1
    what = f"worst difference from concreteproperties: {count} sections, 5 states each, 3 of them biaxial"
    yield Ratio(what, 100 * worst, "the tolerance", 0.5, at_most=1, unit="%")


def curves() -> Iterator[Ratio]:
    section, fresh = column(650, 800), iter(range(10**6))

    def ours() -> object:
        # Another strength each time, so that nothing comes from a cache.
        return Solver(section, method(concrete=CONCRETE + 1e-9 * next(fresh))).curve(0.0, 35)

    seconds = cpu_seconds(ours, calls=200)
    for name, peer in (
        ("exact", by_structuralcodes(section)),
        ("fibres", by_structuralcodes(section, "fiber", mesh_size=0.001)),
    ):
        work = peer.section_calculator.calculate_nm_interaction_domain
        axial, moment = work().forces[:, :2].T
        # Its last states turn about a point inside the section, as Eurocode 2 asks; ours keep the crushing strain.
        bent = (-axial > 0) & (-axial < 0.6 * -axial.min())
        miss = np.abs(Solver(section, method(bars_displace=False)).ratio(-axial[bent], moment[bent]).ratio - 1).max()
        label = f"structuralcodes, {name}, within {100 * miss:.2f}% of ours"
        yield Ratio(f"a P-M curve of {len(axial)} points", seconds, label, cpu_seconds(work), at_most=0.1)
    other = by_concreteproperties(section)
    theirs = cpu_seconds(lambda: other.moment_interaction_diagram(n_points=32, progress_bar=False), repeats=1)
    yield Ratio("a P-M curve of 35 points", seconds, "concreteproperties", theirs, at_most=0.1)


def many_loads() -> Iterator[Ratio]:
    random, phi, fresh = np.random.default_rng(1), Reduction((0.0021, 0.0051), (0.65, 0.9)), iter(range(1, 10**6))
    loads = np.array([random.uniform(-1e6, 7e6, 100_000), *random.normal(0, 3.5e8, (2, 100_000))])

    def solver(whole: bool = False) -> Solver:
        section = column(650 + next(fresh) / 10, 800, "H500x304x15x24")
        return Solver(section, method(steel_displaces=whole), "whole" if whole else "rc", phi)

    calculator = by_structuralcodes(column(650, 800)).section_calculator
    one = cpu_seconds(lambda: calculator.calculate_bending_strength(0.6, -2e6))
    peer = "one biaxial strength by structuralcodes"
    yield Ratio("one biaxial load on a new RC part", cpu_seconds(lambda: solver().ratio(2e6, 3e8, 2e8)), peer, one)
    yield Ratio("100,000 biaxial loads on a new RC part", cpu_seconds(lambda: solver().ratio(*loads)), peer, one)
    yield Ratio("the same on a whole encased section", cpu_seconds(lambda: solver(True).ratio(*loads), 2), peer, one)
    fifty = cpu_seconds(lambda: [solver().ratio(*loads[:, :20_000]) for _ in range(50)], repeats=2)
    yield Ratio("1,000,000 biaxial loads on 50 new RC parts", fifty, peer, one)
    checked = solver()
    miss = checked.ratio(*loads).ratio / checked.ratio(*loads, exact=True).ratio - 1
    yield Ratio("looked-up ratios above exact ones, at worst", 100 * miss.max(), "the aim", 0.3, unit="%")
    yield Ratio("looked-up ratios below exact ones, at worst", -100 * miss.min(), "the aim", 0.3, at_most=1, unit="%")


def measure() -> Iterator[Ratio]:
    warnings.filterwarnings("ignore", module="concreteproperties")
    yield from agreement()
    yield from curves()
    yield from many_loads()
