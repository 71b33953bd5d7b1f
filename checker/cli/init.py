"""`acoustilint init` and `acoustilint schema`."""

from argparse import Namespace
from pathlib import Path

from checker.audit import project
from checker.authoring import starters
from checker.authoring.editor_schema import document_schema
from checker.authoring.form_starter import starter_form
from checker.authoring.model_project import project_for_models, proposal_lines, stands_for_models
from checker.authoring.project_starter import project_starter
from checker.authoring.starters import seen_from
from checker.authoring.table_starter import starter_table
from checker.cli import console
from checker.cli.saving import save
from checker.reports.json_report import dumped
from checker.rulesets import sources
from checker.rulesets.loading import TABLE_RULESET, default_rulesets, load_ruleset
from checker.rulesets.model import Kind
from checker.rulesets.validation import read_schema
from checker.sources.problems import Location, input_error
from checker.sources.wording import counted, did_you_mean, listed, quoted

_PROJECT_SCHEMA = "acoustilint.schema.json"
_OWN_SCHEMAS = {"ruleset": sources.SCHEMA_FILE, "project": project.SCHEMA_FILE}


def schema(arguments: Namespace) -> int:
    if arguments.kind in _OWN_SCHEMAS:
        console.write(dumped(read_schema(_OWN_SCHEMAS[arguments.kind])))
    else:
        console.write(dumped(document_schema(_kind(arguments.kind, arguments.ruleset, tuple(_OWN_SCHEMAS))[1])))
    return 0


def _kind(name: str, ruleset: str | None, others: tuple[str, ...] = ()) -> tuple[str, Kind]:
    """The kind, and what names the ruleset that has it."""
    references = dict.fromkeys(load_ruleset(ruleset).kinds, ruleset) if ruleset else default_rulesets()
    if name not in references:
        known = [*references, *others]
        raise input_error(
            f"unknown kind {quoted(name)}{did_you_mean(name, known) or '; it must be ' + listed(known, 'or')}",
            code="usage",
        )
    return references[name], load_ruleset(references[name]).kinds[name]


def init(arguments: Namespace) -> int:
    if arguments.table and stands_for_models(arguments.table):
        return _project_with_models(arguments.table, arguments.output, arguments.ruleset)
    if arguments.table:
        return _project(arguments.table, arguments.output, arguments.ruleset)
    reference, kind = _kind(arguments.kind, arguments.ruleset)
    target, example = arguments.output or Path(f"{kind.name}.yaml"), starters.starter_example(reference, kind)
    if target.suffix.lower() == ".xlsx":
        if kind.collection:
            save(target, starter_table(kind, example), replace=False)
            _name_kind(target, kind, reference)
        else:
            save(target, starter_form(kind, seen_from(reference, target.parent), example), replace=False)
    elif target.suffix.lower() in (".yaml", ".yml"):
        schema_file = f"{kind.name}.schema.json"
        text = starters.starter_document(kind, seen_from(reference, target.parent), example, schema_file)
        save(target, text, replace=False)
        _save_schema(target.with_name(schema_file), document_schema(kind))
    else:
        raise input_error("the name must end in .yaml or .xlsx", Location(str(target)), code="usage")
    console.write_lines([console.style()(f"Wrote {target}. Fill it in, then run: acoustilint check {target}")])
    return 0


def _name_kind(workbook: Path, kind: Kind, reference: str) -> None:
    """A table cannot say what it holds, so any but the usual kind needs a project file."""
    if default_rulesets().get(kind.name) == reference == TABLE_RULESET:
        return
    ruleset = starters.scalar(seen_from(reference, workbook.parent))
    if existing := project.find_project_file(workbook.parent):
        message = f"{existing} must say 'kind: {kind.name}' and 'ruleset: {ruleset}' for it to be read."
    else:
        save(workbook.with_name(project.PROJECT_FILES[0]), f"kind: {kind.name}\nruleset: {ruleset}\n")
        message = f"Wrote {workbook.with_name(project.PROJECT_FILES[0])}, which says what the workbook holds."
    console.write_lines([console.style()(message)])


def _save_schema(target: Path, content: object) -> None:
    if not target.exists():
        save(target, dumped(content))


def _project_file_for(source: Path) -> Path:
    inside = source.resolve().is_relative_to(Path.cwd().resolve())
    return (Path() if inside else source.parent) / project.PROJECT_FILES[0]


def _project_with_models(source: Path, output: Path | None, ruleset: str | None) -> int:
    target = output or _project_file_for(source)
    starter, section, text = project_for_models(source, target, ruleset, _PROJECT_SCHEMA)
    if target.exists():
        lines = [f"{target} is there already, and is left as it is. Add these lines to it:", "", *section, ""]
    else:
        save(target, text, replace=False)
        _save_schema(target.with_name(_PROJECT_SCHEMA), read_schema(project.SCHEMA_FILE))
        lines = [f"Wrote {target}."]
    lines += [*proposal_lines(starter), f"Edit it, then run: acoustilint check {target.parent}"]
    console.write_lines(console.style()(line) for line in lines)
    console.report_problems(starter.problems)
    return 2 if starter.problems else 0


def _project(table: Path, output: Path | None, ruleset: str | None) -> int:
    starter = project_starter(table, ruleset)
    target = output or _project_file_for(table)
    names = (seen_from(str(table), target.parent), seen_from(ruleset or TABLE_RULESET, target.parent))
    save(target, starter.text(*names, _PROJECT_SCHEMA), replace=False)
    _save_schema(target.with_name(_PROJECT_SCHEMA), read_schema(project.SCHEMA_FILE))
    lines = [
        f"Wrote {target}, with {counted(len(starter.matched), 'column')} matched and {len(starter.ignored)} ignored."
    ]
    lines += (f"To confirm: {column.key}: {column.target} ({column.remark})." for column in starter.unsure)
    if starter.lacking:
        lines.append(f"No column holds {listed(field.name for field in starter.lacking)}.")
    lines.append(f"Edit it, then run: acoustilint check {target.parent}")
    console.write_lines(console.style()(line) for line in lines)
    return 0
