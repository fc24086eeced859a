"""The summary: what fails or stays open, and then every member with its governing check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

from ...projects import MemberResult, Results
from ...projects.overview import Finding, Standing, findings, standings
from ...rules import Code, Status, Verdict
from ...rules.checks import RANK
from ..building import storey_charts
from ..document import Block, Column, Heading, Link, Notice, PageOf, Table, TableRow, Text
from ..words import Words
from .notation import Notation
from .verdicts import PRESSING, check_title, ratio_text, status_badge

_FEW_MEMBERS = 30

Anchors = Mapping[tuple[MemberResult, str], str]
"""Where each worked member begins (under the empty name), and where each of its checks ends."""


def tally(results: Results, words: Words) -> str:
    counts = Counter(status for run in results.runs for status in run.statuses)
    order = (Status.PASS, *PRESSING)
    parts = (
        words("tally-part", count=f"{counts[each]:,}", status=words(f"status-{each.value}"))
        for each in order
        if counts[each]
    )
    key = "tally" if len({member.id for member in results.members}) == len(results.members) else "tally-by-code"
    return words(key, count=f"{counts.total():,}", parts=words("comma").join(parts))


def summary_blocks(results: Results, notations: Mapping[Code, Notation], anchors: Anchors) -> Iterator[Block]:
    words = next(iter(notations.values())).words
    is_many = len(results.members) > _FEW_MEMBERS
    found = (
        findings(results.members) if is_many else [each for member in results.members for each in findings([member])]
    )
    pressing = [each for each in found if each.verdict.status in PRESSING]
    text = tally(results, words) + words("left-open") * (len(found) > len(pressing))
    yield Notice(words(f"overall-{results.status.value}"), text, severe=results.status is not Status.PASS)
    if pressing:
        yield Heading(words("findings"), 3)
        ordered = sorted(pressing, key=lambda each: PRESSING.index(each.verdict.status))
        rows = tuple(_finding_row(each, notations, anchors) for each in ordered)
        yield Table(_columns(("member", "clause", "check", "governing-load-head"), words), rows)
    yield from storey_charts(results, words.language)
    yield Heading(words("every-member"), 3)
    members = standings(results.members)
    if is_many:
        members.sort(key=lambda each: -RANK[each.member.status])
    heads = ("member", "section", *["code"] * (len(notations) > 1), "governing-check", "governing-load-head")
    yield Table(
        _columns(heads, words), tuple(_member_row(each, notations, anchors) for each in members), role="summary"
    )


def _finding_row(finding: Finding, notations: Mapping[Code, Notation], anchors: Anchors) -> TableRow:
    member, verdict = finding.member, finding.verdict
    notation = notations[member.code]
    anchor = anchors.get((member, verdict.check)) or anchors.get((member, ""), "")
    others = notation.words("and-others", count=f"{finding.count - 1:,}") * (finding.count > 1)
    check = (notation.cited(verdict.rule, len(notations) > 1), check_title(verdict, notation))
    cells = ((Link(member.id, anchor), others), *check, member.load_name(verdict.row))
    return _row(cells, verdict, verdict.status, anchor, notation.words)


def _member_row(standing: Standing, notations: Mapping[Code, Notation], anchors: Anchors) -> TableRow:
    """With its greatest strength ratio or, if that check passes and the member does not, with the check to blame."""
    member, verdict = standing.member, standing.verdict
    if member.status is not Status.PASS and (verdict is None or verdict.status is not member.status):
        verdict = findings([member])[0].verdict
    notation, anchor = notations[member.code], anchors.get((member, ""), "")
    cells: tuple[Text, ...] = (
        Link(member.id, anchor),
        member.section.name,
        *[notation.short_name] * (len(notations) > 1),
    )
    cells += (check_title(verdict, notation), member.load_name(verdict.row)) if verdict else ("—", "")
    return _row(cells, verdict, member.status, anchor, notation.words)


def _columns(heads: tuple[str, ...], words: Words) -> tuple[Column, ...]:
    ends = (Column(words("ratio"), "right"), Column(words("verdict"), "center"), Column(words("page"), "right"))
    return (*(Column(words(head)) for head in heads), *ends)


def _row(cells: tuple[Text, ...], verdict: Verdict | None, status: Status, anchor: str, words: Words) -> TableRow:
    ends = (
        ratio_text(verdict.ratio if verdict else None),
        status_badge(status, words),
        PageOf(anchor) if anchor else "",
    )
    return TableRow((*cells, *ends), "fail" if status is Status.FAIL else "plain", data=(("status", status.value),))
