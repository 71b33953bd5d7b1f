"""YAML and JSON as a tree of text that knows its places. Nothing is typed or constructed here."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from checker.files import marked_encoding, read_bytes
from checker.limits import CELL_CHARACTERS, DOCUMENT_BYTES, NESTING, YAML_NODES
from checker.problems import InputError, Location, Problem, quoted, refusal

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_NULLS = ("", "~", "null", "Null", "NULL")
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")


@dataclass(frozen=True, slots=True)
class Scalar:
    text: str
    location: Location
    plain: bool = True

    @property
    def null(self) -> bool:
        return self.plain and self.text in _NULLS


@dataclass(frozen=True, slots=True)
class Sequence:
    items: list["Node"]
    location: Location


@dataclass(frozen=True, slots=True)
class Mapping:
    """`repeated` holds each key that stood more than once. Its first value is the one in `values`."""

    values: dict[str, "Node"]
    keys: dict[str, Location]
    location: Location
    repeated: tuple[Scalar, ...] = ()

    def text(self, key: str, default: str = "") -> str:
        node = self.values.get(key)
        return node.text.strip() if isinstance(node, Scalar) and not node.null else default

    def flag(self, key: str, default: bool = False) -> bool:
        return self.text(key, str(default)).lower() in ("true", "yes")

    def mapping(self, key: str) -> "Mapping":
        node = self.values.get(key)
        return node if isinstance(node, Mapping) else Mapping({}, {}, self.keys.get(key, self.location))

    def items(self, key: str) -> list["Node"]:
        """The list under a key. A lone value is a list of one."""
        node = self.values.get(key)
        if node is None or (isinstance(node, Scalar) and node.null):
            return []
        return node.items if isinstance(node, Sequence) else [node]

    def scalars(self, key: str) -> list[Scalar]:
        return [item for item in self.items(key) if isinstance(item, Scalar)]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(item.text for item in self.scalars(key))

    def mappings(self, key: str) -> list["Mapping"]:
        return [item for item in self.items(key) if isinstance(item, Mapping)]

    def sections(self) -> Iterator[tuple[str, "Mapping"]]:
        """Each key that is not the user's own, with the mapping under it."""
        return ((key, self.mapping(key)) for key in self.values if not key.startswith("x-"))

    def updated(self, values: dict[str, "Node"]) -> "Mapping":
        keys = {key: node.location for key, node in values.items()} | self.keys
        return Mapping(self.values | values, keys, self.location, self.repeated)

    def without(self, *keys: str) -> "Mapping":
        values = {key: node for key, node in self.values.items() if key not in keys}
        return Mapping(values, self.keys, self.location, self.repeated)


Node = Scalar | Sequence | Mapping


def read_text(path: Path) -> str:
    data = read_bytes(path, DOCUMENT_BYTES)
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or b"\0" in data:
            raise refusal("this is not a text file", Location(str(path))) from None
        where = Location(str(path), data.count(b"\n", 0, error.start) + 1)
        raise refusal("the text is not UTF-8; save the file as UTF-8", where) from None
    if "\0" in text:
        raise refusal("this is not a text file", Location(str(path)))
    return text


def parse_documents(text: str, file: str) -> Iterator[Node]:
    """Each document in turn. A syntax error is raised when it is reached, so those before it can be used."""
    if file.lower().endswith(".json"):
        # libyaml knows neither JSON's surrogate pairs nor a tab that starts the first line.
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text).replace("\t", " ")
    try:
        yield from _Composer(text, file).documents()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, file)) from None
    except (yaml.YAMLError, ValueError):
        at = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        where = Location(file, text.count("\n", 0, at.start()) + 1 if at else None)
        raise refusal("the text holds a control character", where) from None


def read_mapping(path: Path, what: str) -> Mapping:
    return parse_mapping(read_text(path), str(path), what)


def parse_mapping(text: str, file: str, what: str) -> Mapping:
    """The one document of a file that must be one mapping."""
    documents = list(parse_documents(text, file))
    if len(documents) != 1 or not isinstance(documents[0], Mapping):
        raise refusal(f"{what} must be one mapping of keys to values", Location(file, 1, 1))
    return documents[0]


def repeated_keys(node: Node) -> Iterator[Problem]:
    if isinstance(node, Mapping):
        yield from (repetition(key, node) for key in node.repeated)
    if not isinstance(node, Scalar):
        for child in node.values.values() if isinstance(node, Mapping) else node.items:
            yield from repeated_keys(child)


def repetition(key: Scalar, mapping: Mapping) -> Problem:
    first = mapping.keys[key.text].line
    return Problem(f"{quoted(key.text)} is repeated; it is first given on line {first}", key.location)


def flow(node: Node) -> str:
    """The node on one line, for a person to read."""
    if isinstance(node, Scalar):
        return " ".join(node.text.split())
    if isinstance(node, Sequence):
        return f"[{', '.join(map(flow, node.items))}]"
    return f"{{{', '.join(f'{key}: {flow(value)}' for key, value in node.values.items())}}}"


def from_data(data: object, file: str, depth: int = 0, path: str = "") -> Node:
    """The tree of Python data. A place is then a path of keys, held in the location's `cell`."""
    where = Location(file, cell=path or None)
    if depth > NESTING:
        raise refusal(f"the data nests deeper than the limit of {NESTING}", Location(file))
    if isinstance(data, list | tuple):
        return Sequence([from_data(item, file, depth + 1, f"{path}[{at}]") for at, item in enumerate(data)], where)
    if hasattr(data, "items"):
        values = {str(key): from_data(item, file, depth + 1, f"{path}.{key}".lstrip(".")) for key, item in data.items()}
        return Mapping(values, {key: node.location for key, node in values.items()}, where)
    return Scalar("" if data is None else str(data), where, plain=not isinstance(data, str))


def _syntax_problem(error: yaml.MarkedYAMLError, file: str) -> Problem:
    mark, start = error.problem_mark, error.context_mark
    context = f" ({error.context} that starts on line {start.line + 1})" if error.context and start else ""
    if "cannot start any token" in (error.problem or ""):
        context = " (a tab in the indentation, or a value that needs quotes)"
    where = Location(file, mark.line + 1, mark.column + 1) if mark else Location(file)
    return Problem(f"syntax error: {error.problem}{context}", where)


class _Composer:
    """Builds nodes from the parser's events, since PyYAML's own composer limits neither depth nor aliases."""

    def __init__(self, text: str, file: str) -> None:
        self.next_event = _PARSER(text).get_event
        self.file = file
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def documents(self) -> Iterator[Node]:
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(self.next_event(), 0)
                self.next_event()
                if not (isinstance(node, Scalar) and node.null):
                    yield node

    def node(self, event: Any, depth: int) -> Node:
        where = Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal("this alias has no complete anchor before it", where)
            node, size, height = self.anchors[event.anchor or ""]
            self.grow(size, depth + height, where)
            return node
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        self.grow(1, depth, where)
        if event.tag not in _HARMLESS_TAGS:
            raise refusal("YAML tags are not allowed; write the plain value", where)
        if isinstance(event, yaml.ScalarEvent):
            if len(event.value) > CELL_CHARACTERS:
                raise refusal(f"the value is longer than the limit of {CELL_CHARACTERS:,} characters", where)
            node = Scalar(event.value, where, not event.style)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Sequence([], where)
            while not isinstance(item := self.next_event(), yaml.SequenceEndEvent):
                node.items.append(self.node(item, depth + 1))
        else:
            node = self.mapping(where, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def mapping(self, where: Location, depth: int) -> Mapping:
        values: dict[str, Node] = {}
        keys: dict[str, Location] = {}
        repeated = []
        while not isinstance(event := self.next_event(), yaml.MappingEndEvent):
            key, value = self.node(event, depth), self.node(self.next_event(), depth)
            if not isinstance(key, Scalar):
                raise refusal("a key must be plain text", key.location)
            if key.text in values:
                repeated.append(key)
            else:
                values[key.text], keys[key.text] = value, key.location
        if merge := values.pop("<<", None):
            for base in merge.items if isinstance(merge, Sequence) else [merge]:
                if not isinstance(base, Mapping):
                    raise refusal("<< merges mappings only", base.location)
                values, keys = base.values | values, base.keys | keys
                repeated += base.repeated
        return Mapping(values, keys, where, tuple(repeated))

    def grow(self, size: int, depth: int, where: Location) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > NESTING:
            raise refusal(f"the document nests deeper than the limit of {NESTING}", where)
        if self.size > YAML_NODES:
            raise refusal(f"with its aliases expanded, the file is past the limit of {YAML_NODES:,} values", where)
