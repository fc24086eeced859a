"""The generated docs are current, links lead somewhere, and the shipped provisions are clean."""

import json
import re

import clausebook
from clausebook.projects.schema import project_schema
from clausebook.reports.manual import gather_evidence, manual_document
from clausebook.reports.printing import plain_blocks
from clausebook.studies.audit.coverage import coverage_markdown


def test_the_shipped_provisions_are_clean_and_their_examples_agree():
    assert [str(finding) for finding in clausebook.lint()] == []


def test_the_coverage_table_is_current(repository):
    page = (repository / "docs/coverage.md").read_text(encoding="utf-8")
    assert page.strip() == coverage_markdown(clausebook.open_library()), "run: lint --coverage > docs/coverage.md"


def test_the_published_schema_is_current(repository):
    published = json.loads((repository / "docs/project.schema.json").read_bytes())
    assert published == project_schema(clausebook.open_library()), "run: schema > docs/project.schema.json"


def test_every_link_leads_to_a_file(repository):
    pages = [*repository.glob("*.md"), *repository.glob("docs/**/*.md")]
    links = [(page, link) for page in pages for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))]
    assert links and [f"{page.name}: {link}" for page, link in links if not (page.parent / link).exists()] == []


def test_the_api_reference_names_everything_public(repository):
    page = (repository / "docs/api.md").read_text(encoding="utf-8")
    assert [name for name in clausebook.__all__ if f"`{name}" not in page] == []


def test_the_manual_has_rules_examples_tests_and_what_is_not_implemented():
    evidence = gather_evidence(clausebook.open_library(), ["tw-src-2011"])
    for language, heading in (("en", "What is not implemented"), ("zh-TW", "未收錄之條文")):
        text = plain_blocks(manual_document(evidence, language, "2026-12-25").blocks)
        assert heading in text and "(5.5-7)" in text
        assert re.search(r"V_nrc +61\.5 tf +61\.5\d+ tf +✓", text)  # ABRI SRC design guide, example 2
        assert re.search(r"tw-src-2011 +4 +1\.55", text)  # the joints of Ou et al. (2012)
