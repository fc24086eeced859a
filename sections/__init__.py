"""Shapes, catalogues, section geometry and solvers. Knows no design code; every number is in N, mm and radians."""

from .balance import Balance, Layer, LayerKind
from .catalogues import (
    BarCallout,
    BarGrade,
    BarSize,
    BarStandard,
    SteelGrade,
    YieldStep,
    bar_grade,
    bar_grades,
    bar_size,
    bar_sizes,
    parse_bars,
    steel_grade,
    steel_grades,
)
from .errors import SectionError
from .measures import AxisMeasures, Measures, Sense, measure
from .methods import Elastic, Method, Part, Plastic, Reduction, StrainCompatibility
from .naming import ShapeFamily, nearest_rolled, parse_shape, shape_names
from .parts import Bar, Circle, Hoops, Outline, Plate, Rectangle, bar_at, bar_ring, bar_row
from .regions import Region
from .section import Axis, Section, SectionKind
from .shapes import AxisProperties, Shape, ShapeKind, box_shape, cross_shape, h_shape, pipe_shape, t_shape, tee_shape
from .solver import MomentStrength, RayRatio, Solver, States

__all__ = [
    "Axis",
    "AxisMeasures",
    "AxisProperties",
    "Balance",
    "Bar",
    "BarCallout",
    "BarGrade",
    "BarSize",
    "BarStandard",
    "Circle",
    "Elastic",
    "Hoops",
    "Layer",
    "LayerKind",
    "Measures",
    "Method",
    "MomentStrength",
    "Outline",
    "Part",
    "Plastic",
    "Plate",
    "RayRatio",
    "Rectangle",
    "Reduction",
    "Region",
    "Section",
    "SectionError",
    "SectionKind",
    "Sense",
    "Shape",
    "ShapeFamily",
    "ShapeKind",
    "Solver",
    "States",
    "SteelGrade",
    "StrainCompatibility",
    "YieldStep",
    "bar_at",
    "bar_grade",
    "bar_grades",
    "bar_ring",
    "bar_row",
    "bar_size",
    "bar_sizes",
    "box_shape",
    "cross_shape",
    "h_shape",
    "measure",
    "nearest_rolled",
    "parse_bars",
    "parse_shape",
    "pipe_shape",
    "shape_names",
    "steel_grade",
    "steel_grades",
    "t_shape",
    "tee_shape",
]
