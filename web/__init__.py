"""The local page of `clausebook serve`: a thin door onto the public API.

The server keeps nothing between requests. The page holds the draft, and sends it with each edit.
"""

from .app import create_app, local_server

__all__ = ["create_app", "local_server"]
