"""A figure's SVG as PDF operators. It reads what `figures.canvas` writes, and declines anything else."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from ...figures.canvas import CHINESE_FAMILY
from .paths import painted
from .typecase import BeyondDirectError, Family, Typecase, shown

_SVG = "{http://www.w3.org/2000/svg}"
_KNOWN = {
    f"{_SVG}g": {"transform", "font-family", "fill", "stroke-linejoin"},
    f"{_SVG}path": {"d", "fill", "fill-rule", "stroke", "stroke-width", "stroke-dasharray"},
    f"{_SVG}text": {"x", "y", "transform", "font-size", "fill", "text-anchor"},
    f"{_SVG}tspan": {"x", "dy", "font-family", "font-size", "font-style"},
}
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


def figure_ink(svg: str, width: float, typecase: Typecase) -> str:
    """Drawn `width` wide, with its top left corner at the origin."""
    try:
        root = fromstring(svg[svg.index("<svg") :])
        (group,) = root
        if not all(each.attrib.keys() <= _KNOWN[each.tag] for each in group.iter()):
            raise ValueError("an unknown attribute")
        across, down = _numbers(r"translate\((\S+) (\S+)\)", group.attrib["transform"])
        scale = width / _numbers(r"0 0 (\S+) \S+", root.attrib["viewBox"])[0]
        fill = group.attrib["fill"]
        parts = [_path(each.attrib) if each.tag == f"{_SVG}path" else _text(each, fill, typecase) for each in group]
    except (ParseError, KeyError, ValueError, TypeError) as error:
        raise BeyondDirectError("it draws only Clausebook's own figures") from error
    return f"{scale:.5f} 0 0 {scale:.5f} 0 0 cm 1 0 0 1 {across:.2f} {down:.2f} cm 1 j\n{''.join(parts)}"


def _numbers(pattern: str, text: str) -> list[float]:
    if not (found := re.fullmatch(pattern, text)):
        raise ValueError(text)
    return [float(each) for each in found.groups()]


@lru_cache(maxsize=256)
def _colour(code: str) -> str:
    red, green, blue = bytes.fromhex(code.removeprefix("#"))
    return f"{red / 255:.3f} {green / 255:.3f} {blue / 255:.3f}"


def _path(keys: Mapping[str, str]) -> str:
    fills, strokes = keys["fill"] != "none", "stroke" in keys
    state = f"{_colour(keys['fill'])} rg " if fills else ""
    if strokes:
        dashes = " ".join(f"{float(each):g}" for each in keys.get("stroke-dasharray", "").split())
        state += f"{_colour(keys['stroke'])} RG {float(keys['stroke-width']):g} w[{dashes}]0 d "
    paint = ("B" if strokes else "f") + "*" * (keys.get("fill-rule") == "evenodd") if fills else "S" if strokes else "n"
    return state + painted(keys["d"], paint)


def _text(text: Element, fill: str, typecase: Typecase) -> str:
    x, y, size = (float(text.attrib[key]) for key in ("x", "y", "font-size"))
    run = typecase.figure.run(text.text or "")
    x -= _ANCHORS[text.get("text-anchor", "start")] * size * run[0]
    ink = shown(run, size, round(x, 2), y) if text.text else ""
    for span in text:
        run, its_size = _family(span, typecase).run(span.text or ""), float(span.get("font-size", size))
        # The stand-in for a missing character is wider than the figure expects.
        wanted, y = float(span.get("x", x)), y + float(span.get("dy", 0))
        x = x if x > wanted + size else wanted
        ink += shown(run, its_size, round(x, 2), round(y, 2))
        x += its_size * run[0]
    if turn := text.get("transform"):
        across, down = _numbers(r"rotate\(-90 (\S+) (\S+)\)", turn)
        ink = f"q 0 -1 1 0 {across - down:.2f} {across + down:.2f} cm {ink}Q\n"
    return f"{_colour(text.get('fill', fill))} rg {ink}"


def _family(span: Element, typecase: Typecase) -> Family:
    if span.get("font-family") == CHINESE_FAMILY:
        return typecase.sans
    return typecase.italic if span.get("font-style") == "italic" else typecase.figure
