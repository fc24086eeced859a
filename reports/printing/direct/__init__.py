"""A document to PDF with no typesetter, for books so long that one would take minutes.

Its stages are text to lines (`compositor`, `lines`), blocks to slices (`flow`, `tables`), slices to pages (`pages`),
and pages to a file (`file`). It draws each character as the font's own glyph, and so declines scripts that need
shaping.
"""

from __future__ import annotations

from ...document import Document
from ..fonts import Fonts
from ..layout import Layout
from .compositor import Compositor
from .file import pdf_file
from .pages import Pages
from .typecase import BeyondDirectError, Typecase

__all__ = ["BeyondDirectError", "direct_pdf"]


def direct_pdf(document: Document, fonts: Fonts) -> tuple[bytes, list[str]]:
    """The PDF, and the characters that no font has."""
    layout, typecase = Layout(document, fonts), Typecase(fonts)
    return pdf_file(layout, typecase, Pages(Compositor(layout, typecase))), sorted(typecase.missing)
