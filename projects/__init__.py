"""Read project files and force tables, turn members into facts, and run the checks."""

from .cross_sections import CrossSection
from .facts import Job
from .forms import Header
from .members import FORCES, Batch, Entry, Loads
from .project import AmendmentSource, Project, load_project, open_library, shipped_library
from .results import MemberResult, Results, Run, check, check_member, run_job, run_project

__all__ = [
    "FORCES",
    "AmendmentSource",
    "Batch",
    "CrossSection",
    "Entry",
    "Header",
    "Job",
    "Loads",
    "MemberResult",
    "Project",
    "Results",
    "Run",
    "check",
    "check_member",
    "load_project",
    "open_library",
    "run_job",
    "run_project",
    "shipped_library",
]
