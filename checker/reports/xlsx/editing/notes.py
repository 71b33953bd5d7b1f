"""The notes on a sheet's cells. Our text stands between two lines of its own, so it can be told from the user's."""

import re
from xml.etree.ElementTree import Element, SubElement

from checker.reports.xlsx.editing.ranges import cell_name, read_range
from checker.reports.xlsx.editing.trees import Tree, coded

AUTHOR = "acoustilint"
_OPENING, _CLOSING = f"[{AUTHOR}]", "[end]"
_OURS = re.compile(rf"(?:\r?\n){{0,2}}{re.escape(_OPENING)}.*?(?:{re.escape(_CLOSING)}|\Z)", re.DOTALL)
_ORDER = ("authors", "commentList")

Place = tuple[int, int]


def no_notes(namespace: str) -> Tree:
    return Tree(f'<comments xmlns="{namespace}"><authors/><commentList/></comments>'.encode())


def places(notes: Tree) -> dict[Place, Element]:
    return {read_range(note.attrib["ref"])[:2]: note for note in notes.root.iterfind("commentList/comment")}


def text_of(note: Element) -> str:
    return "".join(one.text or "" for one in _texts(note))


def _texts(note: Element) -> list[Element]:
    return [*note.iterfind("text/t"), *note.iterfind("text/r/t")]


def add_notes(notes: Tree, texts: dict[Place, str]) -> None:
    authors, listed, known = notes.child("authors", _ORDER), notes.child("commentList", _ORDER), places(notes)
    if AUTHOR not in (names := [author.text for author in authors]):
        SubElement(authors, "author").text = AUTHOR
    author = str([*names, AUTHOR].index(AUTHOR))
    for place, text in texts.items():
        gap = "\n\n" if place in known else ""
        if place not in known:
            known[place] = Element("comment", ref=cell_name(*place), authorId=author)
        if (body := known[place].find("text")) is None:
            known[place].insert(0, body := Element("text"))
        # The text must not end our part of the note early.
        _add_run(body, f"{gap}{_OPENING}\n{text.replace(_CLOSING, '(end)')}\n{_CLOSING}")
    listed[:] = [known[place] for place in sorted(known)]


def _add_run(body: Element, text: str) -> None:
    # Programs show either the plain text or the runs, so plain text becomes a run too.
    if (plain := body.find("t")) is not None:
        body.remove(plain)
        body.insert(0, Element("r"))
        body[0].append(plain)
    body.insert(len(body.findall("r")), run := Element("r"))
    font = SubElement(run, "rPr")
    SubElement(font, "sz", val="9")
    SubElement(font, "rFont", val="Tahoma")
    SubElement(run, "t", {"xml:space": "preserve"}).text = coded(text)


def remove_our_notes(notes: Tree) -> bool:
    """What the user wrote before or after our text stays. Returns whether there was any of ours."""
    listed, authors = notes.child("commentList", _ORDER), notes.child("authors", _ORDER)
    ours = {str(number) for number, author in enumerate(authors) if author.text == AUTHOR}
    kept, found = [], False
    for note in listed:
        text = text_of(note)
        spans = [one.span() for one in _OURS.finditer(text)]
        # Reports of earlier versions have whole notes in our name, which start with the outcome in capitals.
        if not spans and note.get("authorId") in ours and re.match("[A-Z]{4,}: ", text):
            spans = [(0, len(text))]
        for start, end in reversed(spans):
            _cut(note, start, end)
        found |= bool(spans)
        if not spans or text_of(note).strip():
            kept.append(note)
    listed[:] = kept
    return found


def _cut(note: Element, start: int, end: int) -> None:
    """Another program may have split the text into runs in its own way."""
    offset = 0
    for one in _texts(note):
        text = one.text or ""
        one.text = text[: max(start - offset, 0)] + text[max(end - offset, 0) :]
        offset += len(text)
    for body in note.iterfind("text"):
        body[:] = [run for run in body if run.tag != "r" or run.findtext("t")]
