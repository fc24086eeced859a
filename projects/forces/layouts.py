"""What each analysis program calls its columns, and which of our forces each one is."""

from collections.abc import Collection
from dataclasses import dataclass

from ..members import FORCES
from ..tables import Heading

STOREY = Heading("storey", ("Story", "Storey", "Floor", "Level", "樓層"))
LABEL = Heading("label", ("Column", "Beam", "Brace", "Label", "Frame", "Member", "構件", "編號", "Elem", "Element"))
COMBINATION_TITLES = ("Combo", "Combination", "Load Combination", "載重組合")

HEADINGS = (
    STOREY,
    LABEL,
    Heading("load", ("Output Case", "Load Case/Combo", *COMBINATION_TITLES, "Load", "Load Case", "Case", "載重")),
    Heading("case type", ("Case Type",)),
    Heading("step type", ("Step Type",)),
    Heading("step", ("Step Number", "StepNum")),
    Heading("station", ("Station", "Loc", "位置"), numbers=True),
    Heading("part", ("Part",)),
    Heading("component", ("Component",)),
    *(
        Heading(name, (name,), numbers=True)
        for name in (*FORCES, "V2", "V3", "M2", "M3", "Axial", "Shear-y", "Shear-z", "Torsion", "Moment-y", "Moment-z")
    ),
    # Tables of reactions share a workbook with those of members, and also have columns MX and MY.
    Heading("global axes", ("FX", "FY", "FZ", "MZ"), numbers=True),
)


@dataclass(frozen=True)
class Layout:
    """`columns` follows `FORCES`. A program always exports all of its columns, so one that is missing was lost."""

    program: str
    columns: tuple[str, ...]
    compression: int
    whole: bool = True

    @property
    def telling(self) -> set[str]:
        """The columns that no other layout has. P and T alone do not tell the sign of compression."""
        return set(self.columns) - {"P", "T"}


PLAIN = Layout("plain", FORCES, compression=1, whole=False)
LAYOUTS = (
    Layout("ETABS or SAP2000", ("P", "M3", "M2", "V3", "V2", "T"), compression=-1),
    Layout("midas", ("Axial", "Moment-y", "Moment-z", "Shear-y", "Shear-z", "Torsion"), compression=-1),
    PLAIN,
)


def layout_of(keys: Collection[str]) -> Layout | None:
    found = next((layout for layout in LAYOUTS if layout.telling & set(keys)), None)
    return None if found is PLAIN and "global axes" in keys else found


def lacking(keys: Collection[str]) -> list[str]:
    """What a row lacks to be a header. A program's own table counts as one when damaged, so that it is not skipped."""
    layout = layout_of(keys)
    if layout and layout.whole and len(layout.telling & set(keys)) > 1 and ("label" in keys or "station" in keys):
        return []
    return missing(keys)


def missing(keys: Collection[str]) -> list[str]:
    layout = layout_of(keys)
    names = [] if "label" in keys else ["Column, Beam, Frame, Elem or Label"]
    names += [] if "load" in keys else ["Output Case, Combo or Load"]
    if layout is None:
        return [*names, "M3, Moment-y or Mx"]
    return names + [name for name in layout.columns if layout.whole and name not in keys]
