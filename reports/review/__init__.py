"""The review of a proposal as a document for a committee."""

from .assembly import review_document

__all__ = ["review_document"]
