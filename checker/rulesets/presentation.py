"""A kind's keys that say how reports show it: its plots, its tables of bands, and the layout of its test report."""

from checker.rulesets.model import BandGroup, Plot, RecordSchema, ReportLayout
from checker.sources.problems import input_error
from checker.sources.trees import Mapping, Scalar
from checker.sources.wording import did_you_mean, quoted

# The subject and each of its parts, by name.
Family = dict[str, RecordSchema]


def plot_of(node: Mapping, family: Family, root: RecordSchema) -> Plot:
    about = node.text("for", root.name)
    for curve in (*node.scalars("curves"), *node.scalars("minimum")):
        _check_spectrum(curve, family.get(about))
    for name in node.scalars("uncertainty"):
        _check_value(name, family[about] if about in family and name.text in family[about].values else root)
    return Plot(node.text("title"), about, node.texts("curves"), node.text("minimum"), node.texts("uncertainty"))


def band_group_of(node: Mapping, family: Family, root: RecordSchema) -> BandGroup:
    about = node.text("for", root.name)
    for name in node.scalars("values"):
        _check_spectrum(name, family.get(about))
    return BandGroup(node.text("title"), about, node.texts("values"), node.text("note"))


def part_labels_of(node: Mapping, family: Family) -> dict[str, str]:
    for part, where in node.keys.items():
        if part not in family:
            raise input_error(f"there is no part {quoted(part)}{did_you_mean(part, family)}", where, code="ruleset")
        for name in node.scalars(part):
            _check_field(name, family[part])
    return {part: node.text(part) for part in node.values}


def report_layout_of(node: Mapping, root: RecordSchema) -> ReportLayout:
    for key in ("number", "heading", "deviations", "conformity", "signed_by"):
        for name in node.scalars(key):
            _check_field(name, root)
    for name in (*node.scalars("statement"), *node.scalars("conclusions")):
        _check_value(name, root)
    # Where the layout does not name that field, it is the one that has the key's own name.
    by_name = (path for path in root.fields if path.rpartition(".")[2] == "deviations")
    return ReportLayout(
        number=node.text("number"),
        heading=node.texts("heading"),
        deviations=node.text("deviations") or next(by_name, ""),
        conformity=node.text("conformity"),
        signed_by=node.text("signed_by"),
        statement=node.text("statement"),
        conclusions=node.texts("conclusions"),
    )


def _check_field(name: Scalar, schema: RecordSchema) -> None:
    if name.text not in schema.fields:
        advice = did_you_mean(name.text, schema.fields)
        raise input_error(f"unknown field {quoted(name.text)}{advice}", name.location, code="ruleset")


def _check_value(name: Scalar, schema: RecordSchema) -> None:
    if not (name.text in schema.values and schema.values[name.text].title):
        raise input_error(f"{quoted(name.text)} is not a derived value with a title", name.location, code="ruleset")


def _check_spectrum(name: Scalar, schema: RecordSchema | None) -> None:
    value = schema.values.get(name.text) if schema else None
    if not (value and value.type.spectrum and value.title):
        raise input_error(f"{quoted(name.text)} is not a derived spectrum with a title", name.location, code="ruleset")
