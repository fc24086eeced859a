"""`clausebook lint`."""

from collections.abc import Sequence
from pathlib import Path

import click

from ..rules import Code, Library
from ..studies.audit.survey import findings_in, load_targets
from . import _options as options


@click.command("lint")
@click.argument("targets", nargs=-1)
@options.provisions
@click.option(
    "--mutate", is_flag=True, help="Change each number and comparison in turn, and list what no example notices."
)
@click.option("--coverage", is_flag=True, help="Print the table of every code's clauses, as Markdown.")
def command(targets: tuple[str, ...], provisions: tuple[Path, ...], mutate: bool, coverage: bool) -> int:
    """Audit provisions and run their examples.

    A target is a code's name, a folder of provisions or an amendment; by default, all that is shipped. It looks for
    failing examples, gaps and overlaps between conditions, undeclared jumps, unreached rules and missing translations.
    """
    library, codes = load_targets(targets, provisions)
    if coverage:
        from ..studies.audit.coverage import coverage_markdown

        click.echo(coverage_markdown(library))
        return 0
    if mutate:
        return _mutate(library, codes)
    findings = list(dict.fromkeys(str(finding) for code in codes for finding in findings_in(library, code)))
    for finding in findings:
        click.echo(finding)
    rules = {(rule.place, rule.id) for code in codes for rule in code.rules}
    click.echo(f"{len(rules)} rules, {sum(len(code.examples) for code in codes)} examples, {len(findings)} findings")
    return int(bool(findings))


def _mutate(library: Library, codes: Sequence[Code]) -> int:
    from ..studies.audit.mutation import mutate

    beneath = [
        library.code(name) for name in dict.fromkeys(name for code in codes for name in library.lineage(code.name))
    ]
    own = [code.amendments[-1].name if code.amendments else code.name for code in codes]
    mutants = mutate(list(dict.fromkeys([*beneath, *codes])), own)
    for mutant in mutants:
        if not mutant.noticed:
            rule = mutant.rule
            click.echo(
                f"{rule.place.file}:{rule.place.line}: {rule.id} ({rule.basis}): {mutant.before} → {mutant.after}"
            )
    official = [mutant for mutant in mutants if mutant.rule.basis == "official"]
    for name, some in (("official rules", official), ("all rules", mutants)):
        if some:
            noticed = sum(mutant.noticed for mutant in some)
            click.echo(f"{name}: {noticed} of {len(some)} changes noticed ({noticed / len(some):.1%})")
    return int(not all(mutant.noticed for mutant in official))
