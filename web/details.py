"""What follows when the typing pauses: diagrams, worked steps, every member's verdict and the review of a trial."""

from contextlib import suppress
from itertools import dropwhile

from .. import Status, check
from ..files import InputError
from ..reports.book import member_blocks, member_diagrams
from ..reports.document import Heading
from ..reports.printing import plain_text
from ..rules.checks import STATUSES
from . import clauses, tree
from .draft import narrowed
from .panes import entry_results, member_in_view, nav
from .rendering import blocks_html, figure_html, render
from .scene import Scene


def details_of(scene: Scene) -> dict[str, str]:
    """Panes by id. Bad input leaves a pane as it is, since the view has already said what is wrong."""
    panes = {"nav": nav(scene, _statuses(scene))}
    with suppress(InputError):
        if scene.view.page == "members" and scene.view.name:
            member = member_in_view(scene, entry_results(scene))
            diagrams = member_diagrams(member, scene.language, scene.system)
            figures = [(figure_html(figure), plain_text(figure.caption)) for figure in diagrams]
            panes["diagrams"] = render("diagrams.html", scene, figures=figures)
            # What stands before the first heading, the drawing and the ratios, is already on the page.
            blocks = member_blocks(member, scene.language, scene.system)
            panes["details"] = blocks_html(dropwhile(lambda block: not isinstance(block, Heading), blocks), scene)
    if scene.view.page == "clauses":
        panes["details"] = clauses.review_html(scene)
    return panes


def _statuses(scene: Scene) -> dict[str, Status]:
    """Of each entry with typed loads. Those that match force tables are left out, as they can take seconds."""
    typed = [
        name for name in tree.names(scene.data, "members") if tree.get(scene.data, "members", name, "match") is None
    ]
    statuses: dict[str, Status] = {}
    with suppress(InputError):
        for member in check(scene.load(narrowed(scene.document, typed, []))).members:
            name = member.entry.name
            statuses[name] = max(statuses.get(name, Status.PASS), member.status, key=STATUSES.index)
    return statuses
