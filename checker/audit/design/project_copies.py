"""A copy of a project's settings, which goes with a proposal so that it can be checked in any folder."""

from checker.audit.project import SCHEMA_FILE, Project
from checker.evaluation.runs import Run
from checker.readers.documents.presets import preset_documents
from checker.rulesets.model import Kind
from checker.rulesets.validation import read_schema, violations
from checker.sources.problems import InputError, input_error
from checker.sources.trees import Mapping
from checker.sources.wording import quoted

# These are about other files, or are decisions that the reader of a workbook must make anew.
_NOT_COPIED = ("files", "encoding", "models", "waivers", "baseline")


def copy_of_project(run: Run, kind: Kind) -> Mapping | None:
    """With the presets in it. There is none if a verdict rests on something that the workbook would lack."""
    if len(run.projects) != 1:
        return None
    tree, is_whole = run.projects[0]
    if any(one.pool for one in run.audits) and not (is_whole and all(one.batch.ids for one in run.audits)):
        return None
    try:
        documents = [one for file in tree.scalars("systems") for one in preset_documents(file, kind)[1]]
    except InputError:
        return None
    if "models" in tree.values or (kind.pooling and any(one.items(kind.pooling.section) for one in documents)):
        return None
    for key in _NOT_COPIED:
        tree = tree.without(key)
    if documents:
        presets = {name: node for one in documents for name, node in one.mapping(kind.presets).values.items()}
        tree = tree.updated({"systems": Mapping(presets, dict.fromkeys(presets, tree.location), tree.location)})
    return tree if tree.values else None


def project_of_copy(tree: Mapping) -> Project:
    """Raises InputError."""
    for key in _NOT_COPIED:
        if key in tree.values:
            raise input_error(f"{quoted(key)} counts only in a project file", tree.keys[key], code="project")
    if problems := violations(tree, read_schema(SCHEMA_FILE)):
        raise InputError(*dict.fromkeys(problems))
    return Project(None, tree)
