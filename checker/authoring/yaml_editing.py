"""Change one value of a YAML file. Every scalar is text, as it is for the readers."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from checker.authoring.starters import scalar
from checker.sources import trees
from checker.sources.problems import InputError, Location, input_error
from checker.sources.yaml_files import parse_documents, sole_mapping

# Keys and positions. Position 0 also leads to a lone value, which is a list of one.
Steps = Sequence[str | int]

_WIDTH = 100


def editable(text: str, file: str) -> dict[str, Any]:
    """The data of a file, with the user's own keys. Raises InputError unless all of it can be written back."""
    return dict(_data(_tree(text, file)))


# One change asks for the same text many times, and waivers may list thousands of ids.
@lru_cache(maxsize=4)
def _tree(text: str, file: str) -> trees.Mapping:
    documents = list(parse_documents(text, file)) or [trees.Mapping({}, {}, Location(file, 1, 1))]
    tree = sole_mapping(documents, file, "to be changed here, the file")
    if repeated := list(trees.repeated_keys(tree)):
        raise InputError(*repeated)
    return tree


def _data(node: trees.Node) -> Any:
    if isinstance(node, trees.Mapping):
        return {key: _data(value) for key, value in node.values.items()}
    if isinstance(node, trees.Sequence):
        return [_data(item) for item in node.items]
    return None if node.null else node.text


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def as_mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def value_at(data: Any, steps: Steps) -> Any:
    for step in steps:
        data = next(iter(as_list(data)[step:]), None) if isinstance(step, int) else as_mapping(data).get(step)
    return data


def with_value(data: Any, steps: Steps, value: Any) -> Any:
    """A copy with this value. None takes it out, and with it each group that is then empty, but no item of a list."""
    if not steps:
        return value
    step, inner = steps[0], with_value(value_at(data, steps[:1]), steps[1:], value)
    if isinstance(step, str):
        changed = as_mapping(data) | {step: inner}
        return {key: item for key, item in changed.items() if key != step or inner is not None} or None
    if step == 0 and not isinstance(data, list):
        return inner
    if inner is None and len(steps) > 1 and step < len(as_list(data)):
        inner = {}
    return [*as_list(data)[:step], *([] if inner is None else [inner]), *as_list(data)[step + 1 :]] or None


def rewritten(text: str, file: str, data: dict[str, Any]) -> str:
    """The text for this data. Where it can, it keeps the sections that have not changed, with their comments."""
    with suppress(InputError):
        kept = "".join(_with_kept_sections(text, file, data))
        if editable(kept, file) == data:
            return kept
    whole = "".join(f"{line}\n" for line in _lines(data))
    if editable(whole, file) != data:
        # A column that is headed << would be taken for YAML's own key of that name.
        raise input_error("this cannot be written in YAML", code="usage")
    return whole


def _with_kept_sections(text: str, file: str, data: dict[str, Any]) -> Iterator[str]:
    before, lines = editable(text, file), [f"{line}\n" for line in re.split(r"\r?\n", text.rstrip())]
    key_lines = {key: (place.line or 1) - 1 for key, place in _tree(text, file).keys.items()}
    starts = dict(key_lines)
    for key in starts:
        while starts[key] and lines[starts[key] - 1].startswith(("#", "\n")):
            starts[key] -= 1
    ends = dict(zip(starts, [*list(starts.values())[1:], len(lines)], strict=False))
    for key, value in data.items():
        if key in starts:
            yield from lines[starts[key] : key_lines[key]]
        if key in starts and before[key] == value:
            yield from lines[key_lines[key] : ends[key]]
        else:
            yield from (f"{line}\n" for line in _lines({key: value}))


def _lines(data: dict[str, Any] | list[Any], depth: int = 0) -> Iterator[str]:
    pairs = [(f"{_scalar(key)}:", value) for key, value in data.items()] if isinstance(data, dict) else []
    for head, value in pairs or [("-", item) for item in data]:
        is_flat = not isinstance(value, dict) or (depth and not any(isinstance(one, dict) for one in value.values()))
        if not value or isinstance(value, str) or (is_flat and len(_flow(value)) + 2 * depth <= _WIDTH):
            yield f"{head} {_flow(value)}"
            continue
        first, *rest = _lines(value, depth + 1)
        yield from [f"- {first}"] if head == "-" else [head, f"  {first}"]
        yield from (f"  {line}" for line in rest)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_scalar(key)}: {_flow(item)}' for key, item in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return "null" if value is None else _scalar(value)


def _scalar(text: str) -> str:
    if text.isprintable():
        return scalar(text)
    # JSON would write a rare character as two escapes, which YAML does not join.
    return '"' + "".join(c if c.isprintable() and c not in '"\\' else f"\\U{ord(c):08x}" for c in text) + '"'


def steps_by_place(text: str, file: str) -> dict[Location, tuple[str | int, ...]]:
    """The way to each key and value of a file. Where several start at one place, the outermost has it."""
    found: dict[Location, tuple[str | int, ...]] = {}

    def visit(node: trees.Node, steps: tuple[str | int, ...]) -> None:
        if steps:
            found.setdefault(node.location, steps)
        if isinstance(node, trees.Mapping):
            for key, value in node.values.items():
                found.setdefault(node.keys[key], (*steps, key))
                visit(value, (*steps, key))
        elif isinstance(node, trees.Sequence):
            for at, item in enumerate(node.items):
                visit(item, (*steps, at))

    visit(_tree(text, file), ())
    return found
