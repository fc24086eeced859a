"""YAML and text files as people really save them."""

import pytest

from clausebook.files import InputError, decode, nearest, replacing, require_folder
from clausebook.files.documents import parse_document


def data(text):
    return parse_document(text, "f.yaml").data


def test_scalars_stay_as_typed():
    assert data("a: NO\nb: 1:30\nc: 5.10\nd:\n") == {"a": "NO", "b": "1:30", "c": "5.10", "d": None}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp950"])
def test_every_usual_encoding_gives_the_same_text(encoding):
    assert decode("title: 大梁\r\n".encode(encoding), "f") == "title: 大梁\n"


@pytest.mark.parametrize(
    "text",
    ["a: {x: 3,520 cm, y: 2}", "a：{x: '3,520 cm'，y: 2}", "a: {x：3,520 cm, y：2}", "a:\n\u3000x: 3,520 cm\n  y: 2"],
)
def test_commas_and_full_width_punctuation_read_as_meant(text):
    assert data(text) == {"a": {"x": "3,520 cm", "y": "2"}}


@pytest.mark.parametrize("text", ["a: {x:3,520 cm, y:2}", "a: {x: 3,520 cm,y:2}", "a:\n  x:3,520 cm\n  y: 2"])
def test_a_colon_with_no_space_after_it_still_parts_key_and_value(text):
    assert data(text) == {"a": {"x": "3,520 cm", "y": "2"}}


@pytest.mark.parametrize("entry", ["Mx 150 tf-m", "Mx=150 tf-m", "Mx;150 tf-m", "150 tf-m"])
def test_an_entry_with_no_colon_is_refused_not_dropped(entry):
    with pytest.raises(InputError, match=f'f.yaml:2: "{entry}" has no colon'):
        data(f"a: 1\nU: {{{entry}, Vy: 3 tf}}")


@pytest.mark.parametrize("text", ['a: \xa0"5.5"\nb: {c:\u30002}', "```yaml\na: 5.5\nb: {c: 2}\n```\n"])
def test_text_pasted_from_a_page_reads_as_meant(text):
    assert data(text) == {"a": "5.5", "b": {"c": "2"}}


def test_a_key_may_be_left_blank_in_braces():
    assert data("{a: , b: 1, c: }") == {"a": None, "b": "1", "c": None}


def test_a_bar_that_comments_out_its_closing_brace_is_named():
    with pytest.raises(InputError, match=r"f.yaml:2: YAML reads #10 as the start of a comment"):
        data("rows:\n- {bar: #10, x: 1}\n\n- {bar: D10, x: 2}")


def test_equally_near_words_are_all_offered():
    assert nearest("M", ["P", "My", "Mx"]) == 'Did you mean "Mx" or "My"?'


def test_an_output_with_no_folder_is_refused(tmp_path):
    require_folder(tmp_path / "x.pdf")
    with pytest.raises(InputError, match="There is no folder"):
        require_folder(tmp_path / "no" / "x.pdf")


def test_aliases_and_merges_work():
    assert data("a: &A {x: 1, y: 2}\nb: {<<: *A, y: 3}")["b"] == {"x": "1", "y": "3"}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", 'f.yaml:3: "a" is given twice; the first is on line 1'),
        ("x: 1\nbar: #8\n", "f.yaml:2: bar: YAML reads #8 as the start of a comment"),
        ("x: 1\nrow: {bar: #8, n: 2}\ny: 2", "f.yaml:2: YAML reads #8 as the start of a comment"),
        ("a:\n\tb: 1", "f.yaml:2: The line is indented with a tab"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("a: " + "[" * 60, "nests more than"),
        (LAUGHS, "more than 500,000 values"),
        ("a: &a [*a]", "no finished anchor"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused_with_its_line_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        data(text)


def test_a_place_is_found_in_any_letter_case():
    assert str(parse_document("A:\n  Rows:\n  - x\n  - y", "f").place("a", "rows", 1)) == "f:4: a.rows[2]"


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    book = tmp_path / "book.pdf"
    book.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(book) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("book.pdf", "old")]
