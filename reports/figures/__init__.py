"""Figures as SVG: charts, and drawings of sections and joints."""

from .chart import Axis, Band, Bars, Chart, Event, Line, Points, Reference
from .interaction import Loads, Strength, draw_contour, draw_interaction
from .joint import JointPlan, draw_joint
from .lettering import Lettering
from .plot import draw_chart
from .section import draw_section
from .text import markup

__all__ = [
    "Axis",
    "Band",
    "Bars",
    "Chart",
    "Event",
    "JointPlan",
    "Lettering",
    "Line",
    "Loads",
    "Points",
    "Reference",
    "Strength",
    "draw_chart",
    "draw_contour",
    "draw_interaction",
    "draw_joint",
    "draw_section",
    "markup",
]
