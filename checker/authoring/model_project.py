"""A first project file for a folder of PCF files, with the line lists that lie beside it."""

from collections.abc import Iterator
from pathlib import Path

from checker.audit.model_files import models_below
from checker.authoring.model_starter import ModelStarter, lists_in, model_starter
from checker.authoring.project_starter import project_starter
from checker.authoring.starters import scalar, schema_line, seen_from
from checker.readers.registry import DOCUMENT_SUFFIXES, is_a_model
from checker.rulesets.loading import TABLE_RULESET
from checker.sources.problems import InputError, Location, input_error
from checker.sources.wording import counted, listed


def stands_for_models(source: Path) -> bool:
    return source.is_dir() or is_a_model(source)


def project_for_models(
    source: Path, target: Path, ruleset: str | None, schema_file: str
) -> tuple[ModelStarter, list[str], str]:
    """The proposal, the lines of its `models` section, and a whole project file with the lists beside `target`."""
    paths = list(models_below(source)) if source.is_dir() else [source]
    if not paths:
        raise input_error(
            "there is no PCF file here; name a line list, or a folder of models", Location(str(source)), code="usage"
        )
    folder = target.parent
    lists = lists_in(folder, ruleset) if folder.is_dir() else {}
    starter = model_starter(paths, (name for ids in lists.values() for name in ids))
    if not starter.examples:
        raise InputError(*starter.problems)
    section = list(starter.lines(seen_from(str(source), folder)))
    names, reference = [seen_from(str(path), folder) for path in lists], seen_from(ruleset or TABLE_RULESET, folder)
    if len(lists) == 1 and (table := next(iter(lists))).suffix.lower() not in DOCUMENT_SUFFIXES:
        head = project_starter(table, ruleset).text(names[0], reference, schema_file)
    else:
        files = f"files: [{', '.join(map(scalar, names))}]" if names else "# files: [lines.xlsx]  # the line list"
        head = f"{schema_line(schema_file)}\n{files}\nruleset: {scalar(reference)}\n"
    return starter, section, "\n".join([head, *section, ""])


def proposal_lines(starter: ModelStarter) -> Iterator[str]:
    reference, name = next(iter(starter.examples.items()))
    pattern = f"line_id is '{starter.line_id}'" if starter.line_id else "there is no line_id"
    yield f"To confirm: {pattern}, so the pipeline {reference} is {f'the line {name}' if name else 'not matched'}."
    yield f"Of {counted(len(starter.examples), 'pipeline')}, {starter.matched:,} give the id of a listed line."
    yield f"Insulation codes to map: {listed(starter.codes, most=40) or 'none'}."
