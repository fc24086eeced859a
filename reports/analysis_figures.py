"""The charts of a section study."""

from collections.abc import Sequence

import numpy as np

from ..sections import Bilinear, CurvePoint, MomentCurvature, Zone
from ..studies.analyze import SectionStudy
from .document import Figure, Text
from .figures import Axis, Chart, Event, Lettering, Line, Points, Reference, draw_chart, markup
from .figures.chart import Item
from .words import Words

_HALF_WIDTH, _HEIGHT = 236.0, 200.0


class Charts:
    def __init__(self, study: SectionStudy, lettering: Lettering) -> None:
        self.study, self.lettering, self.words = study, lettering, Words("analyze", lettering.language)

    def main(self, *, whole: bool) -> Figure:
        """The whole curve, or the part of it that holds first yield and the peak."""
        curve, shown = self.study.curve, self.lettering.shown
        yielded = self.study.response.value("yield-curvature")
        reach = curve.curvature[-1] if whole else min(5 * (yielded or curve.peak.curvature), curve.curvature[-1])
        marks = (
            {"peak": curve.peak, "fallen": curve.fallen}
            if whole
            else {"first-yield": curve.first_yield, "peak": curve.peak}
        )
        items: list[Item] = [self._line(curve, reach)]
        if yielded and not whole:
            marks["yield"] = CurvePoint(yielded, curve.peak.moment, 0.0)
            corner = shown([0, yielded, reach], "curvature"), shown([0, curve.peak.moment, curve.peak.moment], "moment")
            items.append(Line(*corner, dash="dotted", tone="muted"))
        for key, point in marks.items():
            if point and point.curvature <= reach:
                items.append(
                    Event(shown([point.curvature], "curvature")[0], shown([point.moment], "moment")[0], self.words(key))
                )
        return self._by_curvature(items, "whole-curve" if whole else "early-curve")

    def sweep(self, curves: Sequence[tuple[str, MomentCurvature]], caption: str) -> Figure:
        # One curve that never falls would squeeze all the others against the axis.
        events = [(curve.fallen or curve.peak).curvature for _, curve in curves]
        reach = max(2 * float(np.median(events)), *(1.3 * c.fallen.curvature if c.fallen else 0.0 for _, c in curves))
        items: list[Item] = [self._line(curve, reach, label) for label, curve in curves]
        if falls := [curve.fallen for _, curve in curves if curve.fallen]:
            x, y = (
                self.lettering.shown([p.curvature for p in falls], "curvature"),
                self.lettering.shown([p.moment for p in falls], "moment"),
            )
            items.append(Points(x, y, self.words("fallen"), "circle"))
        return self._by_curvature(items, caption, 420.0)

    def laws(self, *, steel: bool) -> Figure:
        zones = self._zones(steel)
        reach = 6 * max(
            zone.law.yield_strain if isinstance(zone.law, Bilinear) else 2 * zone.law.peak_strain for zone in zones
        )
        strain = np.linspace(0, reach, 300)
        lines = [
            Line(strain, self.lettering.shown(zone.law.stress(strain), "stress"), self._name(zone)) for zone in zones
        ]
        axes = Axis(self.words("strain")), Axis(self.lettering.title(self.words("stress"), "stress"))
        return self._chart(*axes, lines, "steel-laws" if steel else "concrete-laws")

    def stresses(self, *, steel: bool) -> Figure:
        """Over the depth of the section, at the peak moment."""
        fibres, peak, shown = self.study.traced.fibres, self.study.curve.peak, self.lettering.shown
        items: list[Item] = []
        for zone in self._zones(steel):
            levels = np.unique(zone.levels) if zone.name == "bars" else np.linspace(zone.bottom, zone.top, 200)
            stress = zone.law.stress(peak.top_strain - peak.curvature * (fibres.top - levels))
            drawn = Points if zone.name == "bars" else Line
            items.append(drawn(shown(stress, "stress"), shown(levels, "length"), self._name(zone)))
        ends = shown([fibres.bottom, fibres.top], "length")
        if peak.curvature and fibres.bottom < (axis := fibres.top - peak.top_strain / peak.curvature) < fibres.top:
            items.append(Reference("y", shown([axis], "length")[0], self.words("neutral-axis")))
        across = Axis(self.lettering.title(self.words("stress"), "stress"))
        up = Axis(self.lettering.title(self.words("level"), "length"), 1.05 * ends[0], 1.05 * ends[1])
        return self._chart(across, up, items, "steel-stresses" if steel else "concrete-stresses")

    def interaction(self) -> Figure:
        study, lettering = self.study, self.lettering
        items: list[Item] = [
            Line(
                lettering.shown(one.moment, "moment"),
                lettering.shown(one.axial, "force"),
                self.words(
                    f"by-{one.method}", name=(one.code.origin.short or one.code.origin.title)(lettering.language)
                ),
                marker="dot" if one.method == "fibre" else None,
            )
            for one in study.interactions
        ]
        here = (
            lettering.shown([study.curve.peak.moment], "moment")[0],
            lettering.shown([study.response.axial], "force")[0],
        )
        items.append(Event(*here, self.words("this-load")))
        axes = Axis(lettering.title(markup("$M$"), "moment")), Axis(lettering.title(markup("$P$"), "force"))
        return self._chart(*axes, items, "interaction-caption", 380.0, 280.0)

    def _zones(self, steel: bool) -> list[Zone]:
        return [zone for zone in self.study.traced.fibres.zones if isinstance(zone.law, Bilinear) == steel]

    def _name(self, zone: Zone) -> str:
        shape = self.study.response.section.geometry.steel
        return self.words("zone-fill" if zone.name == "inner" and shape and shape.is_tube else f"zone-{zone.name}")

    def _line(self, curve: MomentCurvature, reach: float, label: Text = "") -> Line:
        curvature = np.append(curve.curvature[curve.curvature < reach], min(reach, curve.curvature[-1]))
        moment = np.interp(curvature, curve.curvature, curve.moment)
        return Line(self.lettering.shown(curvature, "curvature"), self.lettering.shown(moment, "moment"), label)

    def _by_curvature(self, items: Sequence[Item], caption: str, width: float = _HALF_WIDTH) -> Figure:
        across, up = self.lettering.title(markup("$φ$"), "curvature"), self.lettering.title(markup("$M$"), "moment")
        return self._chart(Axis(across), Axis(up), items, caption, width)

    def _chart(
        self, x: Axis, y: Axis, items: Sequence[Item], caption: str, width: float = _HALF_WIDTH, height: float = _HEIGHT
    ) -> Figure:
        return draw_chart(Chart(x, y, items, self.words(caption), width, height), self.words(caption))
