"""Laboratory tests, before and after."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..validation import Prediction, Statistics, TestSet, Validation, validate_code
from ..validation.jobs import check_keys
from ..validation.study import Progress
from .cases import Case, of_any_length
from .proposal import Proposal

Pair = tuple[Prediction, Prediction]


@dataclass(frozen=True, eq=False)
class Evidence:
    before: Validation
    after: Validation

    @property
    def pairs(self) -> tuple[Pair, ...]:
        return tuple(zip(self.before.predictions, self.after.predictions, strict=True))

    @property
    def changed(self) -> tuple[Pair, ...]:
        """The tests that bear on the proposal: those whose prediction it changes."""
        return tuple(pair for pair in self.pairs if is_changed(*pair))

    @property
    def changed_statistics(self) -> tuple[Statistics, Statistics]:
        return Statistics.of(old.ratio for old, _ in self.changed), Statistics.of(new.ratio for _, new in self.changed)

    @property
    def newly_unmet(self) -> tuple[Pair, ...]:
        """The specimens that would fail a requirement, or exceed a limit of scope, that they do not today."""

        def broken(one: Prediction) -> set[str]:
            return {rule.id for rule in (*one.unmet, *one.outside)}

        return tuple((old, new) for old, new in self.pairs if broken(new) - broken(old))

    def cases(self) -> Iterator[Case]:
        """The tests that bear on the proposal or, if it changes no prediction, all that can be worked."""
        for old, new in self.changed or self.pairs:
            if old.member and new.member:
                resolvers = (of_any_length(old.member.resolver(0)), of_any_length(new.member.resolver(0)))
                yield Case("specimen", new.specimen.name, *resolvers, new.tested, new.strength)


def is_changed(old: Prediction, new: Prediction) -> bool:
    # A prediction that is found by scaling the load is good to a millionth.
    return not math.isclose(old.ratio or 0.0, new.ratio or 0.0, rel_tol=1e-5)


def weigh_evidence(tests: TestSet, proposal: Proposal, progress: Progress = iter) -> Evidence:
    library, codes = proposal.library, (proposal.before, proposal.after)
    check_keys(tests, codes, library)
    methods = [tests.method_for(code.name, library.lineage(code.name)) for code in codes]
    return Evidence(*(validate_code(tests, code, one, progress) for code, one in zip(codes, methods, strict=True)))
