"""The calculation book: a project's results as a document."""

from .assembly import BookOptions, build_book, write_book
from .attachments import Detail
from .member import member_blocks, member_diagrams
from .steps import step_blocks

__all__ = ["BookOptions", "Detail", "build_book", "member_blocks", "member_diagrams", "step_blocks", "write_book"]
