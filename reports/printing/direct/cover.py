"""What opens a document: its cover, or else its title."""

from __future__ import annotations

import io
from itertools import chain

from ...document import Cover, Text
from ..layout import BODY_SIZE, TEXT_WIDTH
from .compositor import Compositor
from .flow import Flow
from .lines import Style
from .sheet import FAINT, GREY, Sheet, Slice, depths, indented, merged, outlined, over, ruled, spaced

LOGO = "Logo"
"""The picture's name in the file."""
_LOGO_WIDTH, _LOGO_HEIGHT, _FIELD_NAME, _SIGNATURE = 140.0, 40.0, 100.0, 120.0


def masthead(compositor: Compositor) -> list[Slice]:
    document = compositor.layout.document
    title = compositor.paragraph(document.title, compositor.sans(18), TEXT_WIDTH)
    subject = compositor.paragraph(document.subject, compositor.serif(12), TEXT_WIDTH) if document.subject else []
    return [*spaced(title, 0, 8), *spaced(subject, 0, 12)]


def cover_slices(cover: Cover, compositor: Compositor, height: float) -> list[Slice]:
    """`height` is a page's, at whose foot the signatures stand."""
    document = compositor.layout.document
    slices = [
        _letterhead(cover, compositor),
        *spaced(compositor.paragraph(document.title, compositor.sans(26), TEXT_WIDTH), 75, 16),
        *spaced(compositor.paragraph(document.subject, compositor.serif(16), TEXT_WIDTH), 0, 30),
        *chain.from_iterable(_field(name, value, compositor) for name, value in cover.fields),
        *Flow(compositor).stack(cover.notices, TEXT_WIDTH),
    ]
    if cover.signatures:
        boxes = _signatures(cover, compositor)
        slices[-1].sticks, boxes.above = False, max(height - depths(slices)[-1] - boxes.height - 0.01, 8)
        slices.append(boxes)
    return slices


def _letterhead(cover: Cover, compositor: Compositor) -> Slice:
    firm = merged(
        compositor.paragraph(compositor.layout.shortened(cover.firm, 75), compositor.sans(12), TEXT_WIDTH - _LOGO_WIDTH)
    )
    foot = max(firm.height, _LOGO_HEIGHT + 2)

    def draw(sheet: Sheet, x: float, y: float) -> None:
        firm.draw(sheet, x, y + foot - firm.height)
        sheet.ink.append(ruled(x, y + foot + 8, TEXT_WIDTH, 1.2))
        if cover.logo:
            width, height = _logo_size(cover.logo)
            sheet.ink.append(
                f"q {width:.2f} 0 0 {-height:.2f} {x + TEXT_WIDTH - width:.2f} {y + foot:.2f} cm/{LOGO} Do Q\n"
            )

    return Slice(foot + 8, draw)


def _logo_size(content: bytes) -> tuple[float, float]:
    from PIL import Image

    width, height = Image.open(io.BytesIO(content), formats=("PNG", "JPEG")).size
    scale = min(_LOGO_WIDTH / width, _LOGO_HEIGHT / height)
    return scale * width, scale * height


def _field(name: str, value: Text, compositor: Compositor) -> list[Slice]:
    label = compositor.paragraph(name, compositor.sans(BODY_SIZE, GREY), _FIELD_NAME)
    lines = indented(compositor.paragraph(value, compositor.serif(BODY_SIZE), TEXT_WIDTH - _FIELD_NAME), _FIELD_NAME)
    rule = over(Slice(0.0, lambda *_: None), lambda x, y: ruled(x, y, TEXT_WIDTH, 0.3, FAINT))
    return [rule, *spaced([merged(label, lines[: len(label)]), *lines[len(label) :]], 6, 6), rule]


def _signatures(cover: Cover, compositor: Compositor) -> Slice:
    width = TEXT_WIDTH / len(cover.signatures)

    def words(text: str, style: Style) -> Slice:
        return merged(compositor.paragraph(compositor.layout.shortened(text, 100), style, width - 12))

    roles = [words(box.role, compositor.sans(BODY_SIZE)) for box in cover.signatures]
    names = [words(box.name, compositor.serif(BODY_SIZE)) for box in cover.signatures]
    head = max(role.height for role in roles) + 12

    def draw(sheet: Sheet, x: float, y: float) -> None:
        for index, (role, name) in enumerate(zip(roles, names, strict=True)):
            left = x + index * width
            sheet.ink += (outlined(left, y, width, head, 0.6), outlined(left, y + head, width, _SIGNATURE, 0.6))
            role.draw(sheet, left + 6, y + 6)
            name.draw(sheet, left + 6, y + head + _SIGNATURE - 6 - name.height)

    return Slice(head + _SIGNATURE, draw)
