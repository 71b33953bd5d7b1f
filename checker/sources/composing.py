"""The YAML parser's events to trees, within the limits. Importing PyYAML is slow, so this is imported late."""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from checker.sources.limits import CELL_CHARACTERS, DOCUMENTS_A_FILE, NESTING, YAML_NODES
from checker.sources.problems import InputError, LimitError, Location, Problem, input_error
from checker.sources.syntax_errors import QUESTION_MARK, syntax_problem
from checker.sources.trees import Mapping, Node, Scalar, Sequence

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_TOO_MANY = f"with its aliases expanded, the file is past the limit of {YAML_NODES:,} values"
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")
_COLON_ON_NEW_LINE = re.compile(r"[\r\n] *+:")
_JSON_STRING = re.compile(r'("(?:[^"\\]++|\\.)*+"?)(?:( *+[\r\n][ \r\n]*+):)?')


def compose(text: str, file: str) -> Iterator[Node]:
    if file.lower().endswith(".json"):
        text = _json_as_yaml(text)
    # A look at the punctuation refuses a file far past the limit without the seconds that parsing it would take.
    if text.count(",") + text.count("\n") > 2 * YAML_NODES:
        raise input_error(_TOO_MANY, Location(file), code="limit")
    try:
        yield from _Composer(text, file).documents()
    except yaml.MarkedYAMLError as error:
        raise InputError(syntax_problem(error, text, file)) from None
    except (yaml.YAMLError, ValueError):
        at = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        where = Location(file, text.count("\n", 0, at.start()) + 1 if at else None)
        raise input_error("the text holds a control character", where, code="syntax") from None


def _json_as_yaml(text: str) -> str:
    """libyaml knows neither JSON's surrogate pairs, nor a tab that starts the first line, nor a colon on a new line."""
    text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text).replace("\t", " ")
    if not _COLON_ON_NEW_LINE.search(text):
        return text
    # The colon moves up to its key and leaves a space behind, so that every value keeps its line and column.
    return _JSON_STRING.sub(lambda found: f"{found[1]}:{found[2]} " if found[2] else found[0], text)


class _Composer:
    """Builds nodes from the parser's events, since PyYAML's own composer limits neither depth nor aliases."""

    def __init__(self, text: str, file: str) -> None:
        self.next_event = _PARSER(text).get_event
        self.file = file
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def documents(self) -> Iterator[Node]:
        count = 0
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(self.next_event(), 0)
                if (count := count + 1) > DOCUMENTS_A_FILE:
                    raise LimitError(
                        Problem(
                            f"the file is past the limit of {DOCUMENTS_A_FILE:,} documents", node.location, code="limit"
                        )
                    )
                self.next_event()
                if not (isinstance(node, Scalar) and node.null):
                    yield node

    def node(self, event: Any, depth: int) -> Node:
        where = Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise input_error("this alias has no complete anchor before it", where, code="syntax")
            node, size, height = self.anchors[event.anchor or ""]
            self.grow(size, depth + height, where)
            return node
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        self.grow(1, depth, where)
        if event.tag not in _PLAIN_TAGS:
            raise input_error("YAML tags are not allowed; write the plain value", where, code="syntax")
        if isinstance(event, yaml.ScalarEvent):
            if len(event.value) > CELL_CHARACTERS:
                raise input_error(
                    f"the value is longer than the limit of {CELL_CHARACTERS:,} characters", where, code="limit"
                )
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
                raise input_error("a key must be plain text", key.location, code="syntax")
            if key.plain and not key.text and isinstance(value, Scalar) and value.null:
                raise input_error(f"syntax error: {QUESTION_MARK}", key.location, code="syntax")
            if key.text in values:
                repeated.append(key)
            else:
                values[key.text], keys[key.text] = value, key.location
        if merge := values.pop("<<", None):
            for base in merge.items if isinstance(merge, Sequence) else [merge]:
                if not isinstance(base, Mapping):
                    raise input_error("<< merges mappings only", base.location, code="syntax")
                values, keys = base.values | values, base.keys | keys
                repeated += base.repeated
        return Mapping(values, keys, where, tuple(repeated))

    def grow(self, size: int, depth: int, where: Location) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > NESTING:
            raise input_error(f"the document nests deeper than the limit of {NESTING}", where, code="limit")
        if self.size > YAML_NODES:
            raise LimitError(Problem(_TOO_MANY, where, code="limit"))
