"""A verdict in a few words, for a table's cell."""

from ..projects import MemberResult
from ..projects.summary import missing_keys
from ..rules import Status, Verdict
from ..rules.model import Rule, Statement
from .words import Words


def title(rule: Rule, words: Words) -> str:
    return rule.title(words.language) or rule.clause_title(words.language)


def remark(member: MemberResult, verdict: Verdict, words: Words) -> str:
    """Why a check is open, or what the engineer said of it."""
    if verdict.status is Status.NEEDS_INPUT:
        return words("add", keys=", ".join(missing_keys(verdict, member.code)))
    if limit := verdict.limited_by:
        return words("limited", clause=limit.clause, title=title(limit, words))
    if gap := next((gap for gap in verdict.gaps if gap.status is verdict.status), None):
        return gap.text(words.language) or words("undefined", symbol=gap.symbol or title(verdict.rule, words))
    if isinstance(verdict.rule.body, Statement) and verdict.status is not Status.NOT_APPLICABLE:
        return member.statement(verdict) or verdict.rule.body.text(words.language)
    return ""
