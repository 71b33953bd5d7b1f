"""A document as a tree of text that knows its places."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.sources.limits import NESTING
from checker.sources.problems import Location, Problem, input_error
from checker.sources.wording import quoted

_NULLS = ("", "~", "null", "Null", "NULL")


class Scalar(NamedTuple):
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


@dataclass(frozen=True, slots=True, eq=False)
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


def repeated_keys(node: Node) -> Iterator[Problem]:
    if isinstance(node, Mapping):
        yield from repetitions(node)
    if not isinstance(node, Scalar):
        for child in node.values.values() if isinstance(node, Mapping) else node.items:
            yield from repeated_keys(child)


def repetitions(mapping: Mapping) -> Iterator[Problem]:
    for key in mapping.repeated:
        first = mapping.keys[key.text].line
        yield Problem(
            f"{quoted(key.text)} is repeated; it is first given on line {first}", key.location, code="structure"
        )


def flow(node: Node) -> str:
    """The node on one line, for a person to read."""
    if isinstance(node, Scalar):
        return " ".join(node.text.split())
    if isinstance(node, Sequence):
        return f"[{', '.join(map(flow, node.items))}]"
    return f"{{{', '.join(f'{key}: {flow(value)}' for key, value in node.values.items())}}}"


def to_data(node: Node) -> Any:
    """The tree as Python data, without the keys that are the user's own. Every scalar is text or None."""
    if isinstance(node, Mapping):
        return {key: to_data(value) for key, value in node.values.items() if not key.startswith("x-")}
    if isinstance(node, Sequence):
        return [to_data(item) for item in node.items]
    return None if node.null else node.text


def from_data(data: object, file: str, depth: int = 0, path: str = "") -> Node:
    """The tree of Python data. A place is then a path of keys, held in the location's `cell`."""
    where = Location(file, cell=path or None)
    if depth > NESTING:
        raise input_error(f"the data nests deeper than the limit of {NESTING}", Location(file), code="limit")
    if isinstance(data, list | tuple):
        return Sequence([from_data(item, file, depth + 1, f"{path}[{at}]") for at, item in enumerate(data)], where)
    if hasattr(data, "items"):
        values = {str(key): from_data(item, file, depth + 1, f"{path}.{key}".lstrip(".")) for key, item in data.items()}
        return Mapping(values, {key: node.location for key, node in values.items()}, where)
    return Scalar("" if data is None else str(data), where, plain=not isinstance(data, str))
