"""A first document for a user to fill in, and the example that every first file starts from."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.authoring.reference import expects
from checker.rulesets.loading import declarations_of
from checker.rulesets.model import Kind, RecordSchema
from checker.rulesets.sources import shipped
from checker.sources.paths import relative_path
from checker.sources.trees import Mapping, Node, Scalar
from checker.sources.trees import Sequence as Items

_BARE = re.compile(r"[A-Za-z0-9][\w ./()°%²³\"-]*")


def scalar(text: str) -> str:
    """Text as a YAML scalar, in quotes wherever it could be read as anything else."""
    safe = _BARE.fullmatch(text) and text == text.strip() and text.lower() != "null"
    return text if safe else json.dumps(text, ensure_ascii=not text.isprintable())


def seen_from(reference: str, folder: Path) -> str:
    """A file, or a shipped ruleset's id, as a file in this folder names it."""
    return reference if reference in shipped() else relative_path(reference, folder).as_posix()


def schema_line(schema_file: str) -> str:
    return f"# yaml-language-server: $schema={schema_file}"


def starter_example(reference: str, kind: Kind) -> Mapping:
    return declarations_of(reference).tree.mapping("kinds").mapping(kind.name).mapping("starter")


def starter_document(kind: Kind, standard: str, example: Mapping, schema_file: str) -> str:
    lines = [
        schema_line(schema_file),
        f"# {kind.title}. The values are examples: put in your own, each with its unit.",
        "# A line that starts with # is a further field that you can give.",
        f"kind: {kind.name}",
        f"standard: {scalar(standard)}",
    ]
    body = [f"id: {scalar(example.text('id', f'{kind.schema.name}-1'))}", *_members(kind.schema, "", example)]
    if kind.collection:
        body = [f"{kind.collection}:", *_indented(_item(body))]
    return "\n".join([*lines, *body]) + "\n"


def _indented(lines: Sequence[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _item(lines: Sequence[str]) -> list[str]:
    """The lines as an item of a list, whose dash must not go on a comment."""
    first = next((at for at, line in enumerate(lines) if not line.startswith("#")), 0)
    return [f"{'-' if at == first else ' '} {line}" for at, line in enumerate(lines)]


def _members(schema: RecordSchema, group: str, example: Mapping) -> Iterator[str]:
    """Those that the example has, then the others as comments."""
    paths = {path.rpartition(".")[2]: path for path in schema.order if path.rpartition(".")[0] == group}
    for name in sorted(paths, key=lambda name: [*example.values, name].index(name)):
        path, node = paths[name], example.values.get(name)
        if (part := schema.parts.get(path)) and part.from_model:
            continue
        field = schema.fields.get(path) or (part.fields.get("") if part else None)
        if field:
            remark = field.description if node else f"{field.description} ({expects(field)})"
            yield f"{name}: {_flow(node)}  # {remark}".rstrip("# ") if node else f"# {name}:  # {remark}"
            continue
        cases = example.mappings(name) or [example.mapping(name)]
        bodies = [[*_id_line(case), *_members(part or schema, "" if part else path, case)] for case in cases]
        # Only the first item of a list shows the further fields.
        bodies[1:] = [[line for line in body if not line.lstrip().startswith("#")] for body in bodies[1:]]
        inner = [line for body in bodies for line in (_item(body) if isinstance(node, Items) else body)]
        heading = f"{name}:  # {part.description if part else schema.groups[path]}".rstrip("# ")
        yield from (
            [heading, *_indented(inner)]
            if node
            else [f"# {heading}", *(f"#   {line.removeprefix('# ')}" for line in inner)]
        )


def _id_line(case: Mapping) -> list[str]:
    return [f"id: {scalar(case.text('id'))}"] if "id" in case.values else []


def _flow(node: Node) -> str:
    if isinstance(node, Scalar):
        return scalar(node.text)
    if isinstance(node, Items):
        return f"[{', '.join(map(_flow, node.items))}]"
    return f"{{{', '.join(f'{scalar(key)}: {_flow(value)}' for key, value in node.values.items())}}}"


def flattened(example: Mapping, prefix: str) -> Iterator[tuple[str, str]]:
    for key in example.values:
        if inner := example.mappings(key):
            yield from flattened(inner[0], f"{prefix}{key}.")
        else:
            yield prefix + key, example.text(key)
