"""Shapes, catalogues, section geometry and solvers. Knows no design code; every number is in N, mm and radians."""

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
from .naming import ShapeFamily, nearest_rolled, parse_shape, shape_names
from .parts import Bar, Circle, Hoops, Outline, Plate, Rectangle, bar_at, bar_ring, bar_row
from .regions import Region
from .section import Axis, Section, SectionKind
from .shapes import AxisProperties, Shape, ShapeKind, box_shape, cross_shape, h_shape, pipe_shape, t_shape, tee_shape

__all__ = [
    "Axis",
    "AxisMeasures",
    "AxisProperties",
    "Bar",
    "BarCallout",
    "BarGrade",
    "BarSize",
    "BarStandard",
    "Circle",
    "Hoops",
    "Measures",
    "Outline",
    "Plate",
    "Rectangle",
    "Region",
    "Section",
    "SectionError",
    "SectionKind",
    "Sense",
    "Shape",
    "ShapeFamily",
    "ShapeKind",
    "SteelGrade",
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
