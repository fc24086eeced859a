"""The direct engine, held against Typst, the fonts' own outlines and independent readers of PDF."""

import io
import re
from collections import Counter
from dataclasses import replace

import numpy as np
import pdfplumber
import pikepdf
import pypdfium2
import pytest
from fontTools.pens.areaPen import AreaPen
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader
from pytest import approx

from clausebook import check
from clausebook.reports import document as d
from clausebook.reports import maths as m
from clausebook.reports.book import build_book
from clausebook.reports.printing import choose_engine, print_pdf
from clausebook.reports.printing.direct.true_type import true_type
from clausebook.reports.printing.fonts import load_fonts

MM = 72 / 25.4


def direct(*blocks, font=None, **keys):
    printed = print_pdf(d.Document("Book", blocks, "en", **keys), "direct", font)
    assert printed.engine == "direct"
    return printed.content


def texts(content):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content)]


def picture(content, page=0):
    return np.asarray(pypdfium2.PdfDocument(content)[page].render(scale=2).to_pil().convert("RGB")).astype(int)


@pytest.fixture(scope="module")
def column_book(repository):
    return build_book(check(repository / "examples/column.yaml"))


def test_a_book_holds_every_number_that_typst_prints(column_book):
    def numbers(engine):
        printed = print_pdf(column_book, engine)
        assert (printed.engine, printed.warnings) == (engine, ())
        return Counter(re.findall(r"\d[\d,]*\.\d{2,}", " ".join(texts(printed.content))))

    ours, theirs = numbers("direct"), numbers("typst")
    assert len(theirs) > 300
    assert ours.keys() == theirs.keys()


def test_each_figure_looks_as_typst_draws_it(column_book):
    figures = [block for block in d.every_block(column_book.blocks) if isinstance(block, d.Figure)][:5]
    blocks = tuple(block for each in figures for block in (d.PageBreak(), replace(each, caption="")))
    ours, theirs = (print_pdf(d.Document("", (d.Paragraph("x"), *blocks)), each) for each in ("direct", "typst"))
    assert (ours.engine, len(figures)) == ("direct", 5)
    for page in range(1, 6):
        one, other = (picture(each.content, page)[140:] for each in (ours, theirs))
        assert (abs(one - other).max(axis=2) > 128).sum() < 0.02 * (other.min(axis=2) < 128).sum()


def member(number):
    yield d.Heading(f"柱 C{number}", 2, f"m{number}", f"2.{number}", new_page=True)
    yield from (d.Paragraph(f"line {line}") for line in range(30 * number))
    yield d.Heading(f"working {number}", 3)
    value = m.Linked(m.number(f"{number}.5"), "s1")
    yield d.Step(
        f"step {number}", (d.Equation(value), d.Paragraph(("see ", d.PageOf("s3"), " too"))), anchor=f"s{number}"
    )


def test_page_numbers_links_and_bookmarks_lead_to_the_pages_that_hold_their_targets():
    blocks = (d.Contents(2), d.Heading("Members", 1, new_page=True), *(each for n in (1, 2, 3) for each in member(n)))
    content = direct(*blocks, cover=d.Cover(), first_page=98)
    pages, reader = texts(content), PdfReader(io.BytesIO(content), strict=True)

    def page_of(words):
        return max(index for index, text in enumerate(pages) if words in text)

    assert page_of("step 3") == page_of("C3") > page_of("step 2") > page_of("step 1")
    assert f"see {98 + page_of('step 3')} too" in pages[page_of("step 1")]
    assert re.search(rf"C2\s+{98 + page_of('step 1') + 1}\b", pages[1])
    links = (each.get_object()["/Dest"] for each in reader.pages[page_of("step 2")]["/Annots"])
    assert [reader.get_page_number(each[0].get_object()) for each in links] == [page_of("step 1"), page_of("step 3")]
    top, (first, under, *_) = reader.outline
    assert (top.title, first.title, under[0].title) == ("Members", "2.1　柱 C1", "working 1")
    assert reader.get_destination_page_number(under[0]) == page_of("step 1")
    with pikepdf.open(io.BytesIO(content), attempt_recovery=False) as pdf:
        assert pdf.check_pdf_syntax() == []


WORDS = st.lists(st.text("aQ9（柱。", min_size=1, max_size=70), min_size=1, max_size=12).map(" ".join)
PROSE = st.tuples(WORDS, st.sampled_from([1, 1, 40])).map(lambda each: " ".join([each[0]] * each[1]))
LEAVES = st.one_of(
    PROSE.map(d.Paragraph),
    PROSE.map(lambda text: d.Notice("", text)),
    PROSE.map(lambda text: d.Bullets((text,))),
    WORDS.map(lambda text: d.Heading(text, 4)),
    st.tuples(PROSE, WORDS).map(lambda cells: d.Table((d.Column(), d.Column("", "right")), (d.TableRow(cells),))),
)
STACKS = st.lists(LEAVES, min_size=1, max_size=2).map(tuple)
BLOCKS = st.one_of(
    LEAVES,
    st.builds(d.Step, WORDS, STACKS, shaded=st.booleans()),
    st.tuples(STACKS, STACKS).map(d.Beside),
)


@settings(max_examples=15)
@given(st.lists(BLOCKS, min_size=1, max_size=3))
def test_no_text_is_lost_or_leaves_the_margins_however_long(blocks):
    with pdfplumber.open(io.BytesIO(direct(*blocks, paper="Letter"))) as pdf:
        ours = [each for each in pdf.chars if each["text"] in "Q（柱。"]
    assert Counter(each["text"] for each in ours) == Counter(each for each in repr(blocks) if each in "Q（柱。")
    for each in ours:
        assert 20.9 * MM < each["x0"] < each["x1"] < 612 - 20.9 * MM
        assert 24.9 * MM < each["top"] < each["bottom"] < 792 - 17.9 * MM


def test_chinese_punctuation_never_starts_a_line_or_is_left_open_at_its_end():
    lines = texts(direct(*(d.Paragraph("柱" * count + "（梁）。" * 3) for count in range(44, 54))))[0].splitlines()
    assert len(lines) > 20
    assert not [line for line in lines if line.startswith(("）", "。")) or line.rstrip().endswith("（")]


@pytest.mark.parametrize(("face", "text"), [("serif", "鋼骨，"), ("italic", "fφ"), ("spare", "Åé8")])
def test_a_redrawn_glyph_has_the_area_and_the_advance_of_the_fonts_own(face, text):
    def measured(font, name):
        glyphs = font.getGlyphSet()
        glyphs[name].draw(pen := AreaPen(glyphs))
        return abs(pen.value), glyphs[name].width

    face = getattr(load_fonts(), face)
    source, ours = TTFont(face.path), TTFont(io.BytesIO(true_type(face, text, "Test")[0]))
    for code, character in enumerate(text, 1):
        expected = measured(source, source.getBestCmap()[ord(character)])
        assert measured(ours, ours.getGlyphName(code)) == approx(expected, rel=0.02)


def test_characters_that_share_a_glyph_copy_out_as_they_were_typed():
    twins = "\uf90a\u91d1 \u2126\u03a9"
    assert twins in PdfReader(io.BytesIO(direct(d.Paragraph(twins)))).pages[0].extract_text()


def test_separate_accents_join_their_letters_and_unseen_characters_print_nothing():
    content = direct(d.Paragraph("E\u0301mile Nguye\u0302\u0303n Bau\u00adstatik ⚠\ufe0f"))
    assert "Émile Nguyễn Baustatik ⚠" in PdfReader(io.BytesIO(content)).pages[0].extract_text()


def test_a_narrow_column_does_not_cut_a_word_of_its_head():
    table = d.Table((d.Column("implemented", share=0.1), d.Column("Code")), (d.TableRow(("1", "2")),))
    assert "implemented" in texts(direct(table))[0]


def test_the_users_font_supplies_what_ours_lack():
    content = direct(d.Paragraph("\ua768"), font=load_fonts().roman.path.with_name("DejaVuSerif-Bold.ttf"))
    assert "\ua768" in texts(content)[0]
    with pikepdf.open(io.BytesIO(content)) as pdf:
        assert any("DejaVuSerif" in str(font.BaseFont) for _, font in pdf.pages[0].Resources.Font.items())


def test_a_logo_keeps_its_shape_colour_and_transparency():
    logo = Image.new("RGBA", (40, 40), (0, 0, 255, 0))
    logo.paste((255, 0, 0, 255), (0, 0, 40, 20))
    logo.save(stream := io.BytesIO(), "PNG")
    page = picture(direct(cover=d.Cover(logo=stream.getvalue())))
    rows, columns = np.nonzero((page[..., 0] > 200) & (page[..., 2] < 60))
    assert (np.ptp(columns), np.ptp(rows), rows.min()) == approx((80, 40, 2 * (25 * MM + 2)), abs=3)
    assert not ((page[..., 2] > 200) & (page[..., 0] < 60)).any()


@pytest.mark.parametrize(
    ("block", "reason"),
    [
        (d.Paragraph("عمود"), "needs shaping"),
        (d.Figure('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>', 9, 9), "figures"),
    ],
)
def test_what_it_cannot_print_goes_to_typst_with_a_note(block, reason):
    printed = print_pdf(d.Document("Book", (block,)), "direct")
    assert printed.engine == "typst"
    assert reason in printed.warnings[-1]


@pytest.mark.parametrize(("paragraphs", "engine"), [(1000, "typst"), (6000, "direct")])
def test_auto_takes_it_only_for_a_very_long_document(paragraphs, engine):
    assert choose_engine(d.Document("Book", (d.Paragraph("line"),) * paragraphs), "auto") == engine
