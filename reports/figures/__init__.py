"""Figures as SVG: charts, and drawings of sections and joints."""

from .chart import Axis, Band, Bars, Chart, Event, Line, Points, Reference
from .plot import draw_chart
from .text import markup

__all__ = ["Axis", "Band", "Bars", "Chart", "Event", "Line", "Points", "Reference", "draw_chart", "markup"]
