"""Tell from its tag and its CSS whether an element of a web page strikes or raises its text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.readers.grids.workbooks.appearance import Font

_TAG_FONTS = dict.fromkeys(("s", "del", "strike"), Font(struck=True))
_TAG_FONTS |= {"sup": Font(superscript=True), "sub": Font(superscript=False)}
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_DECLARATION = re.compile(r"(?<![\w-])(text-decoration(?:-line)?|vertical-align)\s*+:([^;]*+)", re.IGNORECASE)
_SELECTOR = re.compile(r"(\w*+)((?:[.#][\w-]++)*+)")
_MOST_RULES = 1000
_MOST_STEPS = 10


class Element(NamedTuple):
    tag: str
    # Its classes as .name, and its id as #name.
    names: frozenset[str]

    def matches(self, selector: "Element") -> bool:
        return selector.tag in ("", self.tag) and selector.names <= self.names


class StyleSheet:
    """Selectors may name tags, classes, ids and ancestors. Rules with other selectors, and @ rules, are not applied."""

    def __init__(self) -> None:
        self._rules: list[tuple[list[Element], Font]] = []
        self._fonts: dict[tuple[Element, ...], Font] = {}

    def add(self, css: str) -> None:
        depth, selectors = 0, ""
        pieces = re.split(r"([{}])", _COMMENT.sub(" ", css))
        for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
            if brace == "{" and depth == 0:
                selectors = text.rpartition(";")[2]
            elif brace == "}" and depth == 1 and (font := _declared_font(text)) != Font():
                self._rules += [(steps, font) for one in selectors.split(",") if (steps := _steps(one))]
            depth = depth + 1 if brace == "{" else max(depth - 1, 0)
        del self._rules[_MOST_RULES:]
        self._rules.sort(key=lambda rule: _specificity(rule[0]))
        self._fonts.clear()

    def font(self, path: tuple[Element, ...], own_style: str) -> Font:
        """The font that the last element of the path sets."""
        font = _TAG_FONTS.get(path[-1].tag, Font())
        if self._rules:
            if path not in self._fonts:
                self._fonts[path] = self._ruled_font(path)
            font = self._fonts[path].within(font)
        return _declared_font(own_style).within(font) if own_style else font

    def _ruled_font(self, path: Sequence[Element]) -> Font:
        font = Font()
        for steps, ruled in self._rules:
            ancestors = iter(path[:-1])
            if path[-1].matches(steps[-1]) and all(any(one.matches(step) for one in ancestors) for step in steps[:-1]):
                font = ruled.within(font)
        return font


def _steps(selector: str) -> list[Element]:
    steps: list[Element] = []
    for word in selector.replace(">", " ").split():
        found = _SELECTOR.fullmatch(word)
        if not found or len(steps) == _MOST_STEPS:
            return []
        steps.append(Element(found[1].lower(), frozenset(re.findall(r"[.#][\w-]+", found[2]))))
    return steps


def _specificity(steps: list[Element]) -> tuple[int, int, int]:
    signs = [name[0] for step in steps for name in step.names]
    return signs.count("#"), signs.count("."), len([step for step in steps if step.tag])


@lru_cache(maxsize=1024)
def _declared_font(declarations: str) -> Font:
    struck = superscript = None
    for name, value in _DECLARATION.findall(declarations.lower()):
        if name == "vertical-align":
            superscript = True if "super" in value else None
        elif "line-through" in value or "none" in value:
            struck = "line-through" in value
    return Font(struck, superscript)
