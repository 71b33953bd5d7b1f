"""Check a YAML tree against a JSON Schema, and word what is wrong at its place."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from checker.sources.problems import Problem
from checker.sources.trees import Mapping, Node, Scalar, repeated_keys, to_data
from checker.sources.wording import did_you_mean, listed, quoted

_SHAPES = {"object": "a mapping", "array": "a list"}


@cache
def read_schema(path: Path) -> dict[str, Any]:
    """Every caller gets the same one, and must not change it."""
    import yaml

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    schema: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), loader)
    return schema


def violations(node: Node, schema: dict[str, Any]) -> list[Problem]:
    from jsonschema import Draft202012Validator

    errors = Draft202012Validator(schema).iter_errors(to_data(node))
    return [*repeated_keys(node), *(problem for error in errors for problem in _worded(error, node))]


def _worded(error: Any, root: Node) -> Iterator[Problem]:
    node = root
    for step in error.absolute_path:
        assert not isinstance(node, Scalar)
        node = node.values[step] if isinstance(node, Mapping) else node.items[step]
    name = next((quoted(step) for step in reversed(error.absolute_path) if isinstance(step, str)), "the file")
    if error.validator == "additionalProperties" and isinstance(node, Mapping):
        known = error.schema.get("properties", {})
        for key in error.instance:
            if key not in known:
                yield Problem(f"unknown key {quoted(key)}{did_you_mean(key, known)}", node.keys[key], code="structure")
    elif error.validator == "required":
        lacking = [key for key in error.validator_value if key not in error.instance]
        yield Problem(f"{listed(map(quoted, lacking))} must be given", node.location, code="structure")
    elif error.validator == "enum":
        options = (option for option in error.validator_value if isinstance(option, str))
        yield Problem(f"{name} must be {listed(options, 'or')}", node.location, code="structure")
    elif error.validator == "type":
        types = [error.validator_value] if isinstance(error.validator_value, str) else error.validator_value
        shapes = dict.fromkeys(_SHAPES.get(option, "a value") for option in types)
        yield Problem(f"{name} must be {listed(shapes, 'or')}", node.location, code="structure")
    elif isinstance(node, Mapping) and isinstance(error.instance, str):
        yield Problem(
            f"{quoted(error.instance)} must be {error.schema['description']}",
            node.keys[error.instance],
            code="structure",
        )
    else:
        yield Problem(
            f"{name} must be {error.schema.get('description', 'written another way')}", node.location, code="structure"
        )
