"""Fill pages with slices, and draw them under their title blocks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ...document import PageBreak
from ..layout import POINTS_PER_MM, TEXT_WIDTH
from .compositor import Compositor
from .cover import cover_slices, masthead
from .flow import Flow
from .sheet import GREY, Sheet, Slice, Spot, depths, ruled

_PAPERS = {"A4": (210 * POINTS_PER_MM, 297 * POINTS_PER_MM), "Letter": (612.0, 792.0)}
_TOP, _BOTTOM = 25 * POINTS_PER_MM, 18 * POINTS_PER_MM
_HEAD_SIZE, _FOOT_SIZE = 7.5, 6.5


@dataclass
class _Page:
    """`running` names it in its title block, and is None on a cover. Each slice has its depth below the top margin."""

    running: str | None
    placed: list[tuple[Slice, float]] = field(default_factory=list)

    def depth_for(self, lower: Slice) -> float:
        if not self.placed:
            return 0.0
        upper, top = self.placed[-1]
        return top + upper.height + max(upper.below, lower.above)

    def place(self, each: Slice) -> None:
        if each.head and not self.placed:
            self.placed.append((each.head, 0.0))
        self.placed.append((each, self.depth_for(each)))


class Pages:
    """A document's filled pages, and in `spots` where each anchor fell."""

    def __init__(self, compositor: Compositor) -> None:
        self._compositor, self._first = compositor, compositor.layout.document.first_page
        self.width, self.height = _PAPERS[compositor.layout.document.paper]
        self._left, room = (self.width - TEXT_WIDTH) / 2, self.height - _TOP - _BOTTOM
        self._pages = [page for running, slices in _parts(compositor, room) for page in _filled(slices, running, room)]
        self.spots = {
            target: Spot(number, _TOP + top + depth)
            for number, page in enumerate(self._pages)
            for each, top in page.placed
            for target, depth in each.anchors
        }

    def __len__(self) -> int:
        return len(self._pages)

    def drawn(self) -> Iterator[Sheet]:
        numbers = {target: self._first + spot.page for target, spot in self.spots.items()}
        for number, page in enumerate(self._pages, self._first):
            sheet = Sheet(numbers)
            if page.running is not None:
                self._title_block(sheet, page.running, number)
            for each, top in page.placed:
                each.draw(sheet, self._left + each.indent, _TOP + top)
            yield sheet

    def _title_block(self, sheet: Sheet, running: str, number: int) -> None:
        compositor, layout, style = self._compositor, self._compositor.layout, self._compositor.sans(_HEAD_SIZE)
        blanks = {"{page}": str(number), "{pages}": str(self._first + len(self) - 1)}
        phrase = "".join(blanks.get(part, part) for part in layout.page_phrase)
        rows = ((layout.shortened(layout.document.subject, 40), layout.stamp), (running, phrase))
        for top, (words, aside) in zip((_TOP - 33, _TOP - 22.5), rows, strict=True):
            right = compositor.line(aside, style)
            compositor.cut_line(words, style, TEXT_WIDTH - right.width - _HEAD_SIZE).draw(sheet, self._left, top)
            right.draw(sheet, self._left + TEXT_WIDTH, top, 1.0)
        sheet.ink.append(ruled(self._left, _TOP - 11, TEXT_WIDTH, 0.7))
        footer = compositor.cut_line(
            layout.shortened(layout.document.footer, 68), compositor.sans(_FOOT_SIZE, GREY), TEXT_WIDTH
        )
        footer.draw(sheet, self._left, self.height - _BOTTOM + 12)


def _parts(compositor: Compositor, room: float) -> Iterator[tuple[str | None, list[Slice]]]:
    """The stretches that each start a page, with their running titles."""
    layout, flow = compositor.layout, Flow(compositor)
    blocks, cover, running = layout.document.blocks, layout.document.cover, layout.running_title()
    if cover:
        yield None, cover_slices(cover, compositor, room)
    slices = [] if cover else masthead(compositor)
    for index, block in enumerate(blocks):
        opener = layout.page_opened_by(blocks, index)
        if opener or isinstance(block, PageBreak):
            yield running, slices
            running, slices = layout.running_title(opener) if opener else running, []
        slices += flow.slices(block, TEXT_WIDTH)
    yield running, slices


def _filled(slices: Sequence[Slice], running: str | None, room: float) -> Iterator[_Page]:
    """Slices that stick together move on together, unless no page could hold them."""
    page = _Page(running)
    for chain in _chains(slices):
        height = depths(chain)[-1]
        for index, each in enumerate(chain):
            needed = height if index == 0 and height <= room else each.height
            if page.placed and page.depth_for(each) + needed > room:
                yield page
                page = _Page(running)
            page.place(each)
    if page.placed:
        yield page


def _chains(slices: Sequence[Slice]) -> Iterator[Sequence[Slice]]:
    start = 0
    for end, each in enumerate(slices, 1):
        if not each.sticks or end == len(slices):
            yield slices[start:end]
            start = end
