"""Compare two PDFs page by page, as text and as a reader sees them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Any

import numpy as np

_DOTS_PER_POINT = 1.5
_VISIBLE_CHANGE = 80
"""Of 255 greys. Smoothing differs by less between two printings of one page; any other glyph differs by more."""
_MOST_LINES_A_PAGE = 4
_LONGEST_QUOTE = 110


def page_differences(book: bytes, again: bytes) -> Iterator[str]:
    """Pages count from the first sheet of the file. A difference that many pages share is told once."""
    import pypdfium2

    if book == again:
        return
    found: dict[str, list[int]] = {}
    try:
        theirs, ours = pypdfium2.PdfDocument(book), pypdfium2.PdfDocument(again)
        theirs.init_forms()
        if len(theirs) != len(ours):
            yield f"The book has {len(theirs)} pages, but printed again it has {len(ours)}."
        for index in range(min(len(theirs), len(ours))):
            for difference in _on_page(theirs[index], ours[index]):
                found.setdefault(difference, []).append(index + 1)
        theirs.close()
        ours.close()
    except pypdfium2.PdfiumError as error:
        yield f"The book's pages cannot be read: {error}"
    for difference, pages in found.items():
        yield f"{_named(pages)}: {difference}"


def _on_page(theirs: Any, ours: Any) -> list[str]:
    if not np.allclose(theirs.get_size(), ours.get_size(), atol=0.5):
        return ["the size of the sheet differs."]
    printed, expected = _lines(theirs), _lines(ours)
    if "".join(printed).replace(" ", "") != "".join(expected).replace(" ", ""):
        changes = [
            each
            for each in SequenceMatcher(None, printed, expected, autojunk=False).get_opcodes()
            if each[0] != "equal"
        ]
        if len(changes) > _MOST_LINES_A_PAGE:
            return ["the text differs in many lines."]
        return [_change(" ".join(printed[a:b]), " ".join(expected[c:d])) for _, a, b, c, d in changes]
    first, second = _picture(theirs), _picture(ours)
    if first.shape != second.shape:
        return ["the size of the sheet differs."]
    changed = np.flatnonzero((abs(first - second) > _VISIBLE_CHANGE).any(axis=1))
    depths = changed[:1] / _DOTS_PER_POINT * 25.4 / 72
    return [f"the text is the same, but the page looks different from {mm:.0f} mm below its top." for mm in depths]


def _lines(page: Any) -> list[str]:
    text: str = page.get_textpage().get_text_range()
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def _picture(page: Any) -> Any:
    """With its annotations, since one can cover a number."""
    return page.render(scale=_DOTS_PER_POINT, grayscale=True, draw_annots=True).to_numpy().astype(np.int16).squeeze()


def _change(printed: str, expected: str) -> str:
    same = next((index for index, (a, b) in enumerate(zip(printed, expected, strict=False)) if a != b), 0)
    start = max(same - _LONGEST_QUOTE // 2, 0)
    return f'reads "{printed[start:][:_LONGEST_QUOTE]}" where "{expected[start:][:_LONGEST_QUOTE]}" is due.'


def _named(pages: Sequence[int]) -> str:
    spans: list[list[int]] = []
    for page in dict.fromkeys(pages):
        if spans and spans[-1][1] == page - 1:
            spans[-1][1] = page
        else:
            spans.append([page, page])
    listed = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in spans)
    return f"Page {listed}" if listed.isdigit() else f"Pages {listed}"
