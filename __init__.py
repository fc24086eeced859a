"""Clausebook: design-code clauses as data, checked and written up as calculation books.

Each name is imported when it is first used, so that `import clausebook` costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

if TYPE_CHECKING:
    from .files import InputError as InputError
    from .projects import MemberResult as MemberResult
    from .projects import Project as Project
    from .projects import Results as Results
    from .projects import check as check
    from .projects import load_project as load_project
    from .rules import Status as Status

_HOMES = {
    "InputError": ".files",
    "MemberResult": ".projects",
    "Project": ".projects",
    "Results": ".projects",
    "Status": ".rules",
    "check": ".projects",
    "load_project": ".projects",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
