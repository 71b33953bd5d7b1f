"""A user's ruleset keeps a name that a shipped one brought in later. The shipped declaration gets another name.

The files whose names give way in this manner say so with `yields_names`: true for all their names, or a list.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.quantities.errors import NotationError
from checker.quantities.notation import read_unit
from checker.sources.trees import Mapping, Node, Sequence

# The keys that tell a declaration from a change to one.
_DECLARING = {
    "fields": {"unit", "type", "choices", "bands", "fields", "fields_of", "part"},
    "values": {"formula", "cases"},
    "rules": {"for"},
    "functions": {"parameters"},
    "tables": {"columns"},
    "subjects": {"part", "subject"},
}
_WITHOUT_NAMES = ("title", "description", "note", "caveat", "aliases", "always_aliases", "rows", "examples", "context")
_TEMPLATES = ("message", "fix", "text")
_KEYED_BY_NAMES = ("shows", "stricter")


class Name(NamedTuple):
    """A field or a value has a `subject`, and a field's `path` may lead through groups and parts."""

    section: str
    subject: str
    path: tuple[str, ...]

    @property
    def keys(self) -> tuple[str, ...]:
        """The way to its declaration in a ruleset."""
        steps = [key for step in self.path for key in ("fields", step)][1:]
        return (self.section, self.subject, *steps) if self.subject else (self.section, *steps)

    @property
    def substitute(self) -> str:
        return f"standard{'-' if self.section == 'rules' else '_'}{self.path[-1]}"


def yielding_names(files: Iterable[Mapping]) -> set[Name]:
    """Those that only the files with `yields_names` have. The subjects that these bring in are wholly ours."""
    later, earlier = set[Name](), set[Name]()
    for file in files:
        for name, _ in _declarations(file):
            yields = file.flag("yields_names") or name.path[-1] in file.texts("yields_names")
            (later if yields else earlier).add(name)
    subjects = {"", *(name.subject for name in earlier)}
    return {name for name in later - earlier if name.subject in subjects}


def make_room(base: Mapping, own: Mapping, yielding: set[Name]) -> tuple[Mapping, set[Name], list[Name]]:
    """The base without the names that `own` declares, the names that still yield, and those that were changed."""
    remaining, renamed = set(yielding), []
    for name, theirs in _declarations(own):
        if theirs.flag("amends") or not theirs.values.keys() & _DECLARING[name.section]:
            continue
        for rival in remaining.intersection(_rivals(name)):
            if rival.section == "subjects":
                base, remaining = _with_subject_renamed(base, rival), remaining - {rival}
                renamed.append(rival)
                continue
            ours = _at(base, rival.keys)
            if rival == name and "fields" in ours.values and "fields" in theirs.values and "part" not in theirs.values:
                continue
            remaining -= {one for one in remaining if one.keys[: len(rival.keys)] == rival.keys}
            if rival == name and name.section == "fields" and _holds_the_same(ours, theirs):
                base = _replaced(base, rival.keys, {})
            else:
                base = _renamed(base, rival)
                renamed.append(rival)
    return base, remaining, renamed


def _declarations(tree: Mapping) -> Iterator[tuple[Name, Mapping]]:
    def fields(subject: str, path: tuple[str, ...], declared: Mapping) -> Iterator[tuple[Name, Mapping]]:
        for key, node in declared.sections():
            yield Name("fields", subject, (*path, key)), node
            if node.text("part"):
                yield Name("subjects", "", (node.text("part"),)), node
            yield from fields(subject, (*path, key), node.mapping("fields"))

    for _, kind in tree.mapping("kinds").sections():
        yield Name("subjects", "", (kind.text("subject"),)), kind
    for subject, declared in tree.mapping("fields").sections():
        yield from fields(subject, (), declared)
    for subject, declared in tree.mapping("values").sections():
        yield from ((Name("values", subject, (key,)), node) for key, node in declared.sections())
    for section in ("rules", "functions", "tables"):
        yield from ((Name(section, "", (key,)), node) for key, node in tree.mapping(section).sections())
    # In a file, as against a merged tree, the rules are a list.
    yield from ((Name("rules", "", (rule.text("id"),)), rule) for rule in tree.mappings("rules") if rule.text("id"))


def _rivals(name: Name) -> list[Name]:
    """The fields and the values of a subject share their names."""
    return [name._replace(section=section) for section in ("fields", "values")] if name.subject else [name]


def _holds_the_same(ours: Mapping, theirs: Mapping) -> bool:
    """Whether our rules can read their field in place of ours."""
    if (ours.values.keys() | theirs.values.keys()) & {"choices", "bands", "fields", "fields_of", "part", "several"}:
        return False
    if not (ours.text("unit") and theirs.text("unit")):
        return (ours.text("type"), ours.text("unit")) == (theirs.text("type"), theirs.text("unit"))
    try:
        return read_unit(ours.text("unit")).dimension == read_unit(theirs.text("unit")).dimension
    except NotationError:
        return False


def _renamed(tree: Mapping, name: Name) -> Mapping:
    """The headers go with the name, so that a list's columns are read as the user's ruleset means them."""
    declared = _at(tree, name.keys).without("aliases", "always_aliases")
    tree = _replaced(tree, name.keys, {name.substitute: declared})
    renamed = _with_substitute(tree, "", _mentions(tree, name), name.substitute)
    assert isinstance(renamed, Mapping)
    return renamed


def _with_subject_renamed(tree: Mapping, name: Name) -> Mapping:
    if name.path[0] in tree.mapping("values").values:
        tree = _replaced(tree, ("values", *name.path), {name.substitute: _at(tree, ("values", *name.path))})
    renamed = _with_substitute(
        tree, "", re.compile(rf'"[^"]*"|(?<![\w.-])(?P<owner>){name.path[0]}(?![\w-])'), name.substitute
    )
    assert isinstance(renamed, Mapping)
    return renamed


def _mentions(tree: Mapping, name: Name) -> re.Pattern[str]:
    """Its group `owner` is what stands before the name. Quoted text matches without it, unless the name is an id."""
    last = re.escape(name.path[-1])
    if name.section == "rules":
        return re.compile(rf"(?<![\w-])(?P<owner>){last}(?![\w-])")
    group = "".join(f"{step}." for step in name.path[:-1])
    owners = [group, f"{name.subject}.{group}"]
    if name.section == "fields" and (part := _at(tree, name.keys[:-2]).text("part")):
        owners.append(f"{part}.")
    return re.compile(rf'"[^"]*"|(?<![\w.])(?P<owner>{"|".join(map(re.escape, owners))}){last}\b')


def _with_substitute(node: Node, key: str, mentions: re.Pattern[str], substitute: str) -> Node:
    def changed(text: str) -> str:
        return mentions.sub(lambda found: found[0] if found["owner"] is None else found["owner"] + substitute, text)

    if key in _WITHOUT_NAMES:
        return node
    if isinstance(node, Sequence):
        return Sequence([_with_substitute(item, key, mentions, substitute) for item in node.items], node.location)
    if isinstance(node, Mapping):
        names = {inner: changed(inner) if key in _KEYED_BY_NAMES else inner for inner in node.values}
        values = {names[at]: _with_substitute(child, at, mentions, substitute) for at, child in node.values.items()}
        return Mapping({}, node.keys, node.location).updated(values)
    if key in _TEMPLATES:
        return node._replace(text=re.sub(r"\{[^{}]*\}", lambda found: changed(found[0]), node.text))
    return node._replace(text=changed(node.text))


def _at(tree: Mapping, keys: tuple[str, ...]) -> Mapping:
    return _at(tree.mapping(keys[0]), keys[1:]) if keys else tree


def _replaced(tree: Mapping, keys: tuple[str, ...], entries: dict[str, Node]) -> Mapping:
    """The tree with these entries in place of the one to which the keys lead."""
    if keys[1:]:
        return tree.updated({keys[0]: _replaced(tree.mapping(keys[0]), keys[1:], entries)})
    return tree.without(keys[0]).updated(entries)
