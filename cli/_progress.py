"""Run a project, with a progress bar on a terminal and its notes on standard error."""

import sys
from collections.abc import Iterator

from ..projects import Job, Project, Results, run_project
from ._options import note

_QUIET_SECONDS = 0.5


def run_with_progress(project: Project) -> Results:
    if project.building is None:
        return run_project(project)
    note(project.building.notes)
    return run_project(project, _counted if sys.stderr.isatty() else iter)


def _counted(jobs: tuple[Job, ...]) -> Iterator[Job]:
    from tqdm import tqdm

    loads = [len(job.batch.loads.member) for job in jobs]
    with tqdm(total=sum(loads), unit=" loads", unit_scale=True, delay=_QUIET_SECONDS, leave=False) as bar:
        for job, count in zip(jobs, loads, strict=True):
            yield job
            bar.update(count)
