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
from .curvature import CurvePoint, MomentCurvature, Stop, axial_curve, moment_curvature, top_strains
from .errors import SectionError
from .fibres import Fibres, Materials, Zone, ZoneName
from .laws import Bilinear, ConcreteLaw, KentPark, Law, Mander, Saenz
from .measures import AxisMeasures, Measures, Sense, measure
from .methods import Elastic, Method, Part, Plastic, Reduction, StrainCompatibility
from .naming import ShapeFamily, nearest_rolled, parse_shape, shape_names
from .parts import Bar, Circle, Hoops, Outline, Plate, Rectangle, bar_at, bar_ring, bar_row
from .regions import Region
from .section import Axis, Section, SectionKind
from .shapes import AxisProperties, Shape, ShapeKind, box_shape, cross_shape, h_shape, pipe_shape, t_shape, tee_shape
from .solver import MomentStrength, RayRatio, Solver, States

__all__ = ['Axis', 'AxisMeasures', 'AxisProperties', 'Balance', 'Bar', 'BarCallout', 'BarGrade', 'BarSize', 'BarStandard', 'Bilinear', 'Circle', 'ConcreteLaw', 'CurvePoint', 'Elastic', 'Fibres', 'Hoops', 'KentPark', 'Law', 'Layer', 'LayerKind', 'Mander', 'Materials', 'Measures', 'Method', 'MomentCurvature', 'MomentStrength', 'Outline', 'Part', 'Plastic', 'Plate', 'RayRatio', 'Rectangle', 'Reduction', 'Region', 'Saenz', 'Section', 'SectionError', 'SectionKind', 'Sense', 'Shape', 'ShapeFamily', 'ShapeKind', 'Solver', 'States', 'SteelGrade', 'Stop', 'StrainCompatibility', 'YieldStep', 'Zone', 'ZoneName', 'axial_curve', 'bar_at', 'bar_grade', 'bar_grades', 'bar_ring', 'bar_row', 'bar_size', 'bar_sizes', 'box_shape', 'cross_shape', 'h_shape', 'measure', 'moment_curvature', 'nearest_rolled', 'parse_bars', 'parse_shape', 'pipe_shape', 'shape_names', 'steel_grade', 'steel_grades', 't_shape', 'tee_shape', 'top_strains']
