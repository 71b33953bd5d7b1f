"""Merged declarations to a checked ruleset."""

from dataclasses import replace
from itertools import pairwise

from checker.language.names import Names
from checker.language.terms import Expression
from checker.language.types import BOOLEAN
from checker.rulesets.compiling import Compiler, require_keys
from checker.rulesets.dependencies import bindings_along, pieces_behind, reached
from checker.rulesets.design import design_plan_of
from checker.rulesets.extension import Declarations
from checker.rulesets.fields import SchemaBuilder, confirmation
from checker.rulesets.library import Imports, OwnLibrary
from checker.rulesets.missing_data import unearned_passes
from checker.rulesets.model import Kind, OtherColumns, RecordSchema, Rule, Ruleset
from checker.rulesets.piping_models import model_layout_of
from checker.rulesets.pooling import pooling_of
from checker.rulesets.presentation import band_group_of, part_labels_of, plot_of, report_layout_of
from checker.rulesets.rules import build_rule
from checker.rulesets.strictness import stricter_of
from checker.rulesets.takeoffs import takeoff_plan_of
from checker.rulesets.values import SchemaMembers
from checker.sources.problems import InputError, Location, input_error
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import did_you_mean, listed, quoted

ONLY_STAGE = "design"


def build_ruleset(declarations: Declarations, imports: Imports) -> Ruleset:
    """Raises InputError with every fault that it finds."""
    tree, compiler = declarations.tree, Compiler(declarations.texts)
    library = OwnLibrary(tree, compiler, imports)
    vocabularies, functions = library.vocabularies.all(compiler), library.functions.all(compiler)
    rules = _enabled_rules(tree)
    subjects = _subjects(tree, tree.mapping("kinds"), rules, compiler, library)
    kinds = {}
    # A field that could not be declared would make every expression that names it an error too.
    if not compiler.problems:
        _check_subject_names(tree, rules, subjects, compiler)
        for name, root in subjects.items():
            with compiler.collect_errors():
                kinds[name] = _kind(name, tree.mapping("kinds").mapping(name), root, rules, compiler)
                kinds[name] = _with_amendments(kinds[name], declarations.amended)
    if compiler.problems:
        raise InputError(*compiler.problems)
    warnings = tuple(warning for kind in kinds.values() for warning in unearned_passes(kind, compiler))
    outline = build_outline(declarations, imports)
    return replace(outline, kinds=kinds, vocabularies=vocabularies, functions=functions, warnings=warnings)


def build_kind(name: str, declarations: Declarations, imports: Imports) -> Kind:
    """One kind of a shipped ruleset, with only the tables and functions that it names."""
    tree, compiler = declarations.tree, Compiler(declarations.texts)
    kinds, rules = tree.mapping("kinds"), _enabled_rules(tree)
    only = kinds.without(*kinds.values.keys() - {name})
    subjects = _subjects(tree, only, rules, compiler, OwnLibrary(tree, compiler, imports))
    kind = None if compiler.problems else _kind(name, kinds.mapping(name), subjects[name], rules, compiler)
    if kind is None or compiler.problems:
        raise InputError(*compiler.problems)
    return kind


def build_outline(declarations: Declarations, imports: Imports) -> Ruleset:
    """The ruleset without its kinds, tables and functions."""
    tree, head = declarations.tree, declarations.chain[-1].head
    abbreviations = tree.mapping("abbreviations")
    return Ruleset(
        id=head.text("ruleset"),
        title=head.text("title"),
        cited_as=head.text("cited_as", head.text("ruleset")),
        supplements=tuple(base.id for base, over in pairwise(declarations.chain) if not over.shipped),
        files=tuple(file for source in declarations.chain if not source.shipped for file in source.texts),
        changes=declarations.changes,
        notes=tree.texts("notes"),
        abbreviations={short: abbreviations.text(short) for short in abbreviations.values},
        other_columns=_other_columns(tree.mapping("other_columns"), imports),
        kinds={},
        vocabularies={},
        functions={},
        disabled=tuple(
            name for name, rule in tree.mapping("rules").sections() if not rule.flag("enabled", default=True)
        ),
        worksheets=tree.mapping("worksheets"),
    )


def _enabled_rules(tree: Mapping) -> list[Mapping]:
    return [rule for _, rule in tree.mapping("rules").sections() if rule.flag("enabled", default=True)]


def _other_columns(own: Mapping, imports: Imports) -> OtherColumns:
    """The ruleset's own words, after those of the first ruleset that it borrows from."""
    shared = next((ruleset.other_columns for ruleset in imports.rulesets()), OtherColumns())
    return OtherColumns(*((*words, *own.texts(name)) for name, words in shared._asdict().items()))


def _subjects(
    tree: Mapping, kinds: Mapping, rules: list[Mapping], compiler: Compiler, library: OwnLibrary
) -> dict[str, SchemaMembers]:
    """The subject of each of these kinds, by the kind's name."""
    subjects = {}
    builder = SchemaBuilder(compiler, library, tree.mapping("fields"))
    for name, node in kinds.sections():
        with compiler.collect_errors():
            require_keys(node, f"the kind {name}", "subject")
            root = RecordSchema(node.text("subject"), title=node.text("title"), named=True)
            builder.fill(root, tree.mapping("fields").mapping(root.name))
            for *_, schema in root.chains():
                for rule in rules:
                    if "confirm" in rule.values and rule.text("for") == schema.name:
                        confirmation(schema, rule.text("confirm"), rule.text("title"))
            subjects[name] = SchemaMembers(root, Names(library), (), compiler, tree, builder.fallbacks)
    return subjects


def _check_subject_names(
    tree: Mapping, rules: list[Mapping], subjects: dict[str, SchemaMembers], compiler: Compiler
) -> None:
    roots = [root.schema.name for root in subjects.values()]
    known = [members.schema.name for root in subjects.values() for members in root.family() if members.schema.name]

    hint = "" if subjects else "; declare a kind, or name a ruleset under 'extends'"

    def check(name: str, among: list[str], where: Location) -> None:
        with compiler.collect_errors():
            if name not in among:
                raise input_error(
                    f"there is no subject {quoted(name)}{did_you_mean(name, among) or hint}", where, code="ruleset"
                )
            if known.count(name) > 1:
                raise input_error(f"more than one subject or part is called {quoted(name)}", where, code="ruleset")

    for section, among in (("fields", roots), ("values", known)):
        for name, _ in tree.mapping(section).sections():
            check(name, among, tree.mapping(section).keys[name])
    for rule in rules:
        with compiler.collect_errors():
            if not {"for", "require", "confirm", "title"} & {*rule.values}:
                others = [other.text("id") for other in rules if other is not rule]
                advice = did_you_mean(rule.text("id"), others)
                raise input_error(
                    f"there is no rule {quoted(rule.text('id'))} to change{advice}", rule.location, code="ruleset"
                )
            require_keys(rule, f"the rule {rule.text('id')}", "for")
            check(rule.text("for"), known, rule.values["for"].location)
    for name, rule in tree.mapping("rules").sections():
        with compiler.collect_errors():
            if rule not in rules and "for" not in rule.values:
                advice = did_you_mean(name, (other.text("id") for other in rules))
                raise input_error(f"there is no rule {quoted(name)} to turn off{advice}", rule.location, code="ruleset")


def _kind(name: str, node: Mapping, root: SchemaMembers, rules: list[Mapping], compiler: Compiler) -> Kind:
    family = {members.schema.name: members for members in root.family()}
    for members in root.family():
        members.finish()
    declared = node.mapping("stages").values or {ONLY_STAGE: Scalar("true", node.location)}
    stages = {stage: compiler.expression(test, root.scope, BOOLEAN, "a stage") for stage, test in declared.items()}
    checked = []
    for rule in rules:
        if about := family.get(rule.text("for") or "?"):
            with compiler.collect_errors():
                checked.append(build_rule(rule, about, root.schema, list(stages), compiler))
    for value in node.scalars("headline") if not compiler.problems else ():
        if not (value.text in root.schema.values and root.schema.values[value.text].title):
            raise input_error(
                f"{quoted(value.text)} is not a derived value with a title", value.location, code="ruleset"
            )
    for named in (*node.scalars("skip_without"), *node.scalars("skip_unless"), *node.scalars("rows_differ_in")):
        if named.text not in root.schema.fields:
            raise input_error(f"unknown field {quoted(named.text)}", named.location, code="ruleset")
    fields = root.schema.by_name()
    for wanted in (wanted for field in fields.values() for wanted in field.read_with if wanted not in fields):
        raise input_error(f"'read_with' names the unknown field {quoted(wanted)}", node.location, code="ruleset")
    schemas = {part: members.schema for part, members in family.items()}
    # A value that could not be built would make each key that names it an error too.
    shown = Mapping({}, {}, node.location) if compiler.problems else node
    return Kind(
        name=name,
        title=node.text("title", name),
        schema=root.schema,
        collection=node.text("collection"),
        presets=node.mapping("presets").text("section"),
        preset_field=node.mapping("presets").text("field"),
        preset_aliases=node.mapping("presets").texts("aliases"),
        presets_never_give=node.mapping("presets").texts("never_gives"),
        id_aliases=node.texts("id_aliases"),
        skip_without=node.text("skip_without"),
        skip_unless=node.texts("skip_unless"),
        rows_differ_in=node.texts("rows_differ_in"),
        stages=stages,
        takeoff=takeoff_plan_of(shown, root.schema),
        model=model_layout_of(root.schema, node.location),
        notes=node.texts("notes"),
        test_report=node.text("test_report"),
        plots=tuple(plot_of(plot, schemas, root.schema) for plot in shown.mappings("plots")),
        band_groups=tuple(band_group_of(group, schemas, root.schema) for group in shown.mappings("band_tables")),
        part_labels=part_labels_of(shown.mapping("part_labels"), schemas),
        report_layout=report_layout_of(shown.mapping("report_layout"), root.schema),
        design=design_plan_of(shown, root.schema, root.rule_ids),
        headline=node.texts("headline"),
        rules=tuple(checked),
        stricter=stricter_of(shown.mapping("stricter"), root.schema),
        pooling=None if compiler.problems else pooling_of(node, root.schema),
    )


def _with_amendments(kind: Kind, amended: dict[str, str]) -> Kind:
    """A finding must not cite a standard for a limit that a company has changed, without saying so."""

    def noted(rule: Rule) -> Rule:
        bound = bindings_along(kind.schema, rule.path)
        names = [
            rule.id,
            *(path for schema, path in reached(rule.require.term, kind.schema, bound) if path in schema.values),
        ]
        names += (
            piece.name for piece in pieces_behind(rule.require, kind.schema, bound) if not isinstance(piece, Expression)
        )
        by = listed(
            dict.fromkeys(
                amended[name] for name in names if amended.get(name, rule.citation.standard) != rule.citation.standard
            )
        )
        return replace(rule, citation=rule.citation._replace(amended_by=by))

    return replace(kind, rules=tuple(map(noted, kind.rules))) if amended else kind
