"""Blocks as slices, in the look that `templates/style.typ` gives them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from ...document import (
    Beside,
    Block,
    Bullets,
    Contents,
    Equation,
    Figure,
    Heading,
    Link,
    Notice,
    PageOf,
    Paragraph,
    Step,
    Table,
)
from ..layout import BODY_SIZE, PAGE_HEIGHT, SMALL_SIZE, STEP_INDENT, TALLEST_WHOLE, Place
from .compositor import Compositor
from .figures import figure_ink
from .lines import LEADING, Line, Piece, line_of, sliced, with_aside
from .sheet import (
    BLACK,
    GREY,
    SHADE,
    Sheet,
    Slice,
    anchored,
    depths,
    filled,
    indented,
    merged,
    outlined,
    over,
    ruled,
    spaced,
)
from .tables import table_slices

_SPACING, _GUTTER, _STEP_SHADE = 5.0, 12.0, 0.961
# By level: the size, the room above and below, and the thickness and depth of the rule under it.
_HEADINGS = {1: (14, 18, 8, 1.2, 5), 2: (12, 14, 6, 0.6, 4), 3: (10.5, 13, 6, 0, 0), 4: (9.5, 9, 5, 0, 0)}


class Flow:
    def __init__(self, compositor: Compositor) -> None:
        self.compositor, self.layout, self.body = compositor, compositor.layout, compositor.serif(BODY_SIZE)

    def stack(self, blocks: Sequence[Block], width: float) -> list[Slice]:
        return [each for block in blocks for each in self.slices(block, width)]

    def slices(self, block: Block, width: float) -> list[Slice]:
        match block:
            case Equation():
                return self._equation(block, width)
            case Step():
                return self._step(block, width)
            case Paragraph():
                style = self.compositor.serif(SMALL_SIZE) if block.small else self.body
                return spaced(self.compositor.paragraph(block.text, style, width), _SPACING, _SPACING, block.leads)
            case Heading():
                return self._heading(block, width, self.layout.place_heading())
            case Table():
                return table_slices(block, width, self.compositor)
            case Figure():
                return self._figure(block, width)
            case Beside():
                return self._beside(block, width)
            case Bullets():
                return self._bullets(block, width)
            case Notice():
                return self._notice(block, width)
            case Contents():
                return self._contents(block, width)
        return []

    def _equation(self, equation: Equation, width: float) -> list[Slice]:
        lines = [
            line_of([Piece(line.indent * BODY_SIZE), self.compositor.math(line.math, self.body)], BODY_SIZE)
            for line in self.layout.equation_lines(equation, Place(width))
        ]
        if equation.aside:
            lines = with_aside(lines, self.compositor.lines(equation.aside, self.body, width), width)
        return spaced(sliced(lines, 4), 4, 4)

    def _step(self, step: Step, width: float) -> list[Slice]:
        layout, compositor, room = self.layout, self.compositor, width - STEP_INDENT
        anchor, tab = layout.place_anchor(step.anchor), layout.run_in(step, Place(room))
        head = compositor.lines(layout.step_head(step), self.body, room - layout.reference_room(step))
        if tab and len(head) == 1 and isinstance(only := step.body[0], Equation):
            pieces = [*head[0].pieces, Piece(max(tab - head[0].width, 0)), compositor.math(only.math, self.body)]
            tail = compositor.lines(layout.step_tail(step), self.body, room)
            head, body = with_aside([line_of(pieces, BODY_SIZE)], tail, room), []
        else:
            head[:1] = with_aside(head[:1], compositor.lines(step.reference, self.body, room), room)
            body = self.stack(step.body, room)
        if step.clause:
            clause = compositor.line(step.clause, compositor.serif(8, GREY))
            head[0].pieces[:0] = (Piece(-STEP_INDENT), *clause.pieces, Piece(STEP_INDENT - clause.width))
        slices = indented([*spaced(sliced(head, LEADING * BODY_SIZE), 0, 4, sticks=True), *body], STEP_INDENT)
        slices[0].anchors = anchored(anchor)
        if depths(slices)[-1] < TALLEST_WHOLE:
            slices = [merged(slices)]
        if step.shaded or step.amended:
            slices = [self._marked(each, step, width, 2.0 * (step.shaded and len(slices) == 1)) for each in slices]
        return spaced(slices, 7.5, 7.5)

    def _marked(self, inner: Slice, step: Step, width: float, padding: float) -> Slice:
        height = inner.height + 2 * padding + 4

        def backdrop(x: float, y: float) -> str:
            shade = filled(x - 4, y - 2, width + 8, height, _STEP_SHADE) if step.shaded else ""
            return shade + (filled(x - 5, y - 2, 2, height, BLACK) if step.amended else "")

        return over(inner, backdrop, padding)

    def _heading(self, heading: Heading, width: float, anchor: str) -> list[Slice]:
        size, above, below, thickness, depth = _HEADINGS[heading.level]
        inset = 3.0 if heading.level == 4 else 0.0
        room = width - 2 * inset
        lines = self.compositor.lines(heading.label, self.compositor.sans(size), room)
        slices = sliced(with_aside(lines, self.compositor.lines(heading.aside, self.body, room), room), LEADING * size)
        slices[0].anchors = anchored(anchor)
        if depths(slices)[-1] < TALLEST_WHOLE:
            whole = merged(indented(slices, inset))
            whole.height += depth
            if inset:
                slices = [over(whole, lambda x, y: filled(x, y, width, whole.height + 2 * inset, SHADE), inset)]
            else:
                slices = [over(whole, lambda x, y: ruled(x, y + whole.height, width, thickness) if thickness else "")]
        return spaced(slices, above, below, sticks=True)

    def _figure(self, figure: Figure, width: float) -> list[Slice]:
        across, down = self.layout.figure_size(figure, Place(width))
        ink = figure_ink(figure.svg, across, self.compositor.typecase)
        picture = Line([Piece(across, ink=ink)], across, 0.0, down)
        caption = self.compositor.lines(figure.caption, self.compositor.serif(SMALL_SIZE), width)
        slices = [_centred(line, width) for line in (picture, *(caption if figure.caption else ()))]
        slices[0].anchors = anchored(self.layout.place_anchor(figure.anchor))
        return spaced(slices, 6, 8)

    def _beside(self, beside: Beside, width: float) -> list[Slice]:
        """Stacks too tall to share a page follow one another, each in its own column."""
        widths = self.layout.stack_widths(beside, Place(width), _GUTTER)
        lefts = accumulate((each + _GUTTER for each in widths), initial=0.0)
        stacks = [
            indented(self.stack(blocks, its), left)
            for blocks, its, left in zip(beside.stacks, widths, lefts, strict=False)
        ]
        whole = merged(*stacks)
        slices = [whole] if whole.height < 0.9 * PAGE_HEIGHT else [each for stack in stacks for each in stack]
        return spaced(slices, _SPACING, _SPACING)

    def _bullets(self, bullets: Bullets, width: float) -> list[Slice]:
        dot, slices = self.compositor.line("•", self.body), []
        for item in bullets.items:
            lines = self.compositor.lines(item, self.body, width - 12)
            lines[0].pieces[:0] = (Piece(-10), *dot.pieces, Piece(10 - dot.width))
            slices += spaced(sliced(lines, LEADING * BODY_SIZE), _SPACING, _SPACING)
        return indented(slices, 12)

    def _notice(self, notice: Notice, width: float) -> list[Slice]:
        """A long one goes on in another box."""
        slices = self.compositor.paragraph(notice.title, self.compositor.sans(BODY_SIZE), width - 14)
        slices += self.compositor.paragraph(notice.text, self.body, width - 14) if notice.text else []
        boxes: dict[float, list[Slice]] = {}
        for each, depth in zip(indented(slices, 7), depths(slices), strict=False):
            boxes.setdefault(depth // TALLEST_WHOLE, []).append(each)

        def boxed(inner: Slice) -> Slice:
            thickness = 1.8 if notice.severe else 0.6
            return replace(over(inner, lambda x, y: outlined(x, y, width, inner.height + 14, thickness), 7), above=8)

        return spaced([boxed(merged(box)) for box in boxes.values()], 8, 8, sticks=True)

    def _contents(self, contents: Contents, width: float) -> list[Slice]:
        slices = self._heading(Heading(self.layout.words("contents")), width, "")
        for heading, anchor in self.layout.headings:
            if heading.level <= contents.depth:
                indent = 18.0 * (heading.level - 1)
                style = self.compositor.sans(BODY_SIZE) if heading.level == 1 else self.body
                lines = self.compositor.lines(Link(heading.label, anchor), style, width - indent - 40)
                entry = sliced(lines, LEADING * BODY_SIZE)
                entry[-1] = self._led_to_page(lines[-1], anchor, width - indent)
                slices += indented(spaced(entry, 9 if heading.level == 1 else _SPACING, 0), indent)
        return slices

    def _led_to_page(self, line: Line, anchor: str, width: float) -> Slice:
        page = self.compositor.lines(PageOf(anchor), self.body, width)[0]
        length = width - line.width - page.width - 6

        def draw(sheet: Sheet, x: float, y: float) -> None:
            line.draw(sheet, x, y)
            sheet.ink.append(f"q[0.5 1.5]0 d {ruled(x + line.width + 4, y + line.ascent, length, 0.5, GREY)}Q\n")
            page.draw(sheet, x + width, y, 1.0)

        return Slice(line.height, draw)


def _centred(line: Line, width: float) -> Slice:
    return Slice(line.height, lambda sheet, x, y: line.draw(sheet, x + width / 2, y, 0.5), 3, 3, sticks=True)
