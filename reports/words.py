"""The words of every document, from `templates/words/AREA.yaml`, where each key has its `zh-TW` and its `en`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import Formatter
from typing import TYPE_CHECKING

import yaml

if TYPE_CHECKING:  # `check` needs the words, and should not wait for the document model
    from .document import Language, Text

TEMPLATES = Path(__file__).resolve().parent.parent / "templates"
LANGUAGES: tuple[Language, ...] = ("zh-TW", "en")


@cache
def area_words(area: str) -> Mapping[str, Mapping[str, str]]:
    # The base loader reads every scalar as text, so that `no` and `on` stay words.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    words: Mapping[str, Mapping[str, str]] = yaml.load((TEMPLATES / "words" / f"{area}.yaml").read_bytes(), loader)
    return words


@dataclass(frozen=True, slots=True)
class Words:
    """One area's words in one language: `Words("book", "en")("page", page=3)` fills the phrase's `{page}`."""

    area: str
    language: Language

    def __call__(self, key: str, /, **values: object) -> str:
        return area_words(self.area)[key][self.language].format_map(values)

    def __contains__(self, key: str) -> bool:
        return key in area_words(self.area)

    def runs(self, key: str, /, **values: Text) -> tuple[Text, ...]:
        """A phrase whose blanks hold mathematics, links or any other runs."""
        runs: list[Text] = []
        for literal, blank, _, _ in Formatter().parse(area_words(self.area)[key][self.language]):
            if literal:
                runs.append(literal)
            if blank:
                runs.append(values[blank])
        return tuple(runs)
