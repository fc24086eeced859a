"""What users stored with format 1 opens, whole. These files are never edited: a release that needs to migrates them."""

import re
from pathlib import Path

from pypdf import PdfReader
from pytest import approx

from clausebook import check, lint, verify_book
from clausebook.reports.book import BookOptions, write_book
from clausebook.reports.verification.carried import read_book

FOLDER = Path(__file__).parent / "format-1"


def test_a_project_with_its_own_provisions_and_an_amendment_gives_its_ratios():
    plain, amended = (
        check(FOLDER / "project.yaml", amend).member("G1") for amend in ((), FOLDER / "lower.amendment.yaml")
    )
    # Worked apart from the product.
    assert [member.verdict("shear-rc").ratio for member in (plain, amended)] == approx([0.9610, 1.0438], rel=5e-4)
    assert [plain.verdict(name).ratio for name in ("4.5/fire", "4.5/steel-cover")] == approx([3 / 4, 11 / 14.4])


def test_a_folder_of_provisions_loads_and_its_example_runs():
    assert lint(FOLDER / "office-src") == ()


def test_a_book_is_worked_again_to_the_same_results():
    """Its pages and the fingerprints of its rules may differ in a later release, and `verify` then names them."""
    found = verify_book(FOLDER / "book.pdf", FOLDER / "project.yaml")
    assert (found.inputs, found.results, found.project) == ((), (), ())


def test_a_building_is_printed_again_in_the_layout_that_its_book_had(tmp_path):
    """Only the words are compared, since another release of Typst may move them."""

    def summary(path):
        text = "".join("".join(page.extract_text().split()) for page in PdfReader(path).pages)
        text = re.sub("Fingerprint[0-9a-f]{16}", "", text)
        return text[text.rindex("Somemembersfail") : text.rindex("Programandfingerprints")]

    book = read_book(FOLDER / "building.pdf")
    making, results = book.record.making, check(book.load(tmp_path))
    options = BookOptions(detail="summary", date=making.date, program=making.program, layout=making.layout)
    write_book(results, tmp_path / "again.pdf", options, engine="typst")
    write_book(results, tmp_path / "new.pdf", BookOptions(detail="summary"), engine="typst")
    assert summary(tmp_path / "again.pdf") == summary(FOLDER / "building.pdf")
    assert "beams.csv:3" in summary(tmp_path / "new.pdf") and "beams.csv:3" not in summary(tmp_path / "again.pdf")
    assert verify_book(tmp_path / "again.pdf").agrees and verify_book(tmp_path / "new.pdf").agrees
