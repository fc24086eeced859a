"""Verify a PDF book: work it again from the inputs that it carries, and name what differs."""

from .carried import CarriedBook, read_book
from .comparison import Verification, verify_book

__all__ = ["CarriedBook", "Verification", "read_book", "verify_book"]
