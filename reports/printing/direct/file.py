"""Drawn pages as a PDF file, with its links, bookmarks, fonts and attachments."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache

from ...document import Attachment, Heading
from ..layout import BOOKMARKED_LEVELS, Layout, printable
from .cover import LOGO
from .embedding import embedded_font
from .objects import Objects, string
from .pages import Pages
from .sheet import Sheet
from .typecase import Typecase

_ABOVE_AN_ANCHOR = 10.0


def pdf_file(layout: Layout, typecase: Typecase, pages: Pages) -> bytes:
    document, objects = layout.document, Objects()
    tree, resources = objects.reserve(), objects.reserve()
    references = [objects.reserve() for _ in range(len(pages))]

    @cache
    def destination(target: str) -> str:
        page, y = pages.spots[target]
        return f"[{references[page]}/XYZ 0 {pages.height - y + _ABOVE_AN_ANCHOR:.0f} 0]"

    shared = f"/Type/Page/Parent {tree}/Resources {resources}/MediaBox[0 0 {pages.width:.3f} {pages.height:.3f}]"
    for reference, sheet in zip(references, pages.drawn(), strict=True):
        objects.add(f"<<{shared}{_contents(objects, sheet, pages.height, destination)}>>", reference)
    objects.add(f"<</Type/Pages/Count {len(references)}/Kids[{' '.join(references)}]>>", tree)
    fonts = {used.name: embedded_font(objects, used) for used in typecase.faces.values() if used.codes}
    pictures = {LOGO: _picture(objects, document.cover.logo)} if document.cover and document.cover.logo else {}
    objects.add(f"<</Font<<{_named(fonts)}>>/XObject<<{_named(pictures)}>>>>", resources)

    outline = objects.reserve()
    marked = [(heading, layout.target(anchor)) for heading, anchor in layout.headings]
    marks = [(heading, destination(target)) for heading, target in marked if heading.level <= BOOKMARKED_LEVELS]
    objects.add(f"<</Type/Outlines{_bookmarks(objects, marks, outline, is_open=True)}>>", outline)
    files = (
        f"/Names<</EmbeddedFiles<</Names[{_attached(objects, document.attachments)}]>>>>"
        if document.attachments
        else ""
    )
    catalogue = objects.add(f"<</Type/Catalog/Pages {tree}/Outlines {outline}/Lang{string(document.language)}{files}>>")
    date = f"/CreationDate(D:{document.date.isoformat().replace('-', '')}000000Z)" if document.date else ""
    return objects.finished(catalogue, objects.add(f"<</Title{string(layout.file_title)}{date}>>"))


def _named(references: Mapping[str, str]) -> str:
    return "".join(f"/{name} {reference}" for name, reference in references.items())


def _contents(objects: Objects, sheet: Sheet, height: float, destination: Callable[[str], str]) -> str:
    """A sheet's y runs downwards, and a PDF's upwards."""
    ink = objects.stream(f"1 0 0 -1 0 {height:.3f} cm\n{''.join(sheet.ink)}".encode())
    links = [
        f"<</Type/Annot/Subtype/Link/Border[0 0 0]/F 4/Dest{destination(target)}"
        f"/Rect[{round(left)} {round(height - bottom)} {round(right)} {round(height - top)}]>>"
        for target, left, top, right, bottom in sheet.links
    ]
    return f"/Contents {ink}" + (f"/Annots[{' '.join(objects.pack(links))}]" if links else "")


def _bookmarks(objects: Objects, marks: Sequence[tuple[Heading, str]], parent: str, is_open: bool = False) -> str:
    """Adds the headings, each under the last one of a higher rank, and gives the parent's keys that lead to them."""
    branches: list[list[tuple[Heading, str]]] = []
    for mark in marks:
        if not branches or mark[0].level <= branches[-1][0][0].level:
            branches.append([])
        branches[-1].append(mark)
    references = [objects.reserve() for _ in branches]
    for index, (((heading, place), *under), reference) in enumerate(zip(branches, references, strict=True)):
        keys = f"/Title{string(printable(heading.label))}/Dest{place}/Parent {parent}"
        keys += f"/Prev {references[index - 1]}" if index else ""
        keys += f"/Next {references[index + 1]}" if index + 1 < len(references) else ""
        objects.add(f"<<{keys}{_bookmarks(objects, under, reference)}>>", reference)
    count = len(references) if is_open else -len(references)
    return f"/First {references[0]}/Last {references[-1]}/Count {count}" if references else ""


def _attached(objects: Objects, attachments: Iterable[Attachment]) -> str:
    """Each name and its file, in the sorted order that PDF asks for."""
    entries: list[str] = []
    for each in sorted(attachments, key=lambda each: string(each.name)[1:-1]):
        name, description = string(each.name), string(printable(each.description))
        file = objects.stream(each.content, f"/Type/EmbeddedFile/Params<</Size {len(each.content)}>>")
        entries += (name, objects.add(f"<</Type/Filespec/F{name}/UF{name}/Desc{description}/EF<</F {file}>>>>"))
    return " ".join(entries)


def _picture(objects: Objects, content: bytes) -> str:
    from PIL import Image

    picture = Image.open(io.BytesIO(content), formats=("PNG", "JPEG")).convert("RGBA")
    keys = f"/Type/XObject/Subtype/Image/Width {picture.width}/Height {picture.height}/BitsPerComponent 8"
    mask = objects.stream(picture.getchannel("A").tobytes(), f"{keys}/ColorSpace/DeviceGray")
    return objects.stream(picture.convert("RGB").tobytes(), f"{keys}/ColorSpace/DeviceRGB/SMask {mask}")
