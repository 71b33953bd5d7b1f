"""Read the defaults and the presets, such as insulation systems, of a document or of a project."""

from pathlib import Path

from checker.readers.documents.parsing import RecordParser
from checker.readers.documents.pools import declared_pools
from checker.records.inheritance import Inheritance
from checker.records.merging import merge_records
from checker.rulesets.model import Kind
from checker.sources.files import referred_path
from checker.sources.problems import Problem, input_error
from checker.sources.trees import Mapping, Scalar, repetitions
from checker.sources.wording import quoted
from checker.sources.yaml_files import parse_documents, read_text


def extended(base: Inheritance, document: Mapping, parser: RecordParser, section: str) -> Inheritance:
    """With the defaults, the pools, and the presets under `section`, laid on top."""
    kind, defaults, presets, usual, usual_at = base.kind, base.defaults, dict(base.presets), base.usual, base.usual_at
    declared = document.values.get(section)
    if isinstance(declared, Mapping):
        parser.problems.extend(repetitions(declared))
        for name, node in declared.values.items():
            presets[name] = parser.inherited(f"{kind.preset_field} {name}").parse(kind.schema, node)
    elif declared and not (isinstance(declared, Scalar) and declared.null):
        message = f"{section} must map each name to its values"
        parser.problems.append(Problem(message, declared.location, code="structure"))
    if document.items("defaults"):
        own = parser.inherited("the defaults").parse(kind.schema, document.values["defaults"], (kind.preset_field,))
        defaults = merge_records(kind.schema, defaults, own)
        usual, usual_at = document.mapping("defaults").text(kind.preset_field, usual), document.keys["defaults"]
    return Inheritance(kind, defaults, presets, usual, usual_at, base.pools + declared_pools(document, kind, parser))


def project_inheritance(project: Mapping, kind: Kind, parser: RecordParser) -> Inheritance:
    inherited = Inheritance(kind)
    for name in project.scalars("systems"):
        inherited = _with_presets_of(name, inherited, parser)
    inherited = extended(
        inherited, project, parser, "systems" if isinstance(project.values.get("systems"), Mapping) else ""
    )
    parser.problems.extend(inherited.unknown_usual())
    return inherited


def preset_documents(file: Scalar, kind: Kind) -> tuple[Path, list[Mapping]]:
    """The file that a project names for its presets, and the documents in it that have any. Raises InputError."""
    path = referred_path(file.text, Path(file.location.file).parent, file.location)
    documents = [node for node in parse_documents(read_text(path), str(path)) if isinstance(node, Mapping)]
    holders = [node for node in documents if node.text("kind", kind.name) == kind.name and node.items(kind.presets)]
    if not holders:
        message = f"{path} holds no {kind.presets or 'systems'} of the kind {kind.name}"
        raise input_error(message, file.location, code="project")
    return path, holders


def _with_presets_of(file: Scalar, inherited: Inheritance, parser: RecordParser) -> Inheritance:
    kind = inherited.kind
    path, holders = preset_documents(file, kind)
    parser.reading.files.append(path)
    for document in holders:
        declared = document.mapping(kind.presets)
        for name in declared.values.keys() & inherited.presets.keys():
            message = f"the {kind.preset_field} {quoted(name)} is defined in another of the project's files too"
            parser.problems.append(Problem(message, declared.keys[name], code="project"))
        inherited = extended(inherited, document.without("defaults"), parser, kind.presets)
    return inherited
