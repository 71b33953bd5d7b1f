"""A loaded ruleset: everything in it has been checked."""

from collections import abc
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.language.terms import Expression, Function, Template, Term
from checker.language.types import Constant, Table, Type
from checker.quantities.bands import Bands
from checker.quantities.references import Reference
from checker.quantities.units import Unit
from checker.rulesets.vocabulary import Vocabulary
from checker.sources.problems import Location, Problem
from checker.sources.trees import Mapping

FieldType = Literal["number", "count", "boolean", "text", "date", "choice", "spectrum", "nominal-size", "schedule"]


class Citation(NamedTuple):
    """Where a rule, a table or a formula stands, and where its figures come from."""

    standard: str
    cited_as: str
    clause: str = ""
    see: str = ""
    source: str = "text"
    amended_by: str = ""

    def __str__(self) -> str:
        return ", ".join(
            filter(None, (self.cited_as, self.clause, self.see, self.amended_by and f"as amended by {self.amended_by}"))
        )


class Evidence(NamedTuple):
    """The other document must pass these `stages`. `provides` maps a field to a value of that document."""

    kind: str
    stages: tuple[str, ...]
    verdict: str
    provides: dict[str, str]


@dataclass(frozen=True, eq=False)
class Field:
    """`path` is within its subject or part. `name` is the whole way from the subject, as findings give it."""

    path: str
    name: str
    title: str
    field_type: FieldType
    type: Type
    description: str = ""
    aliases: tuple[str, ...] = ()
    lowest: float | None = None
    highest: float | None = None
    lowest_excluded: bool = False
    # The fact of a piping model that it holds. The ruleset schema lists them.
    from_model: str = ""
    # A table column with no unit is in this field's own if one of its numbers reaches this.
    bare_from: float | None = None
    # A column with an unknown header does not hold this field if most of its numbers are larger.
    usual_to: float | None = None
    vocabulary: Vocabulary | None = None
    bands: Bands = ()
    optional_bands: Bands = ()
    or_octaves: bool = False
    or_single: bool = False
    # Whether an optional band that is named, but has no usable figure, leaves the spectrum unknown.
    named_bands_count: bool = False
    # Whether "n/a" in a text says that there is none.
    may_not_apply: bool = False
    evidence: Evidence | None = None
    # Whether it only confirms an item of the checklist.
    confirms: bool = False
    # Whether it is set by inheritance, and never by a document.
    is_mark: bool = False
    # What it is where a document says that there is none of it, or none of its group.
    when_none: Constant | None = None
    # An inherited value is rescaled if the field at this path changes, so that the product of the two stays.
    inversely_with: str = ""
    # What its decibels are relative to. A difference of levels has none.
    reference: Reference | None = None
    # "optional" if its text may name a picture's file, "required" if it must, or "caption" for the picture beside it.
    picture: str = ""
    # Whether no table column is ever read as this field.
    documents_only: bool = False
    # Its headers count only where one of these fields is stated too, except those in `always_aliases`.
    read_with: tuple[str, ...] = ()
    always_aliases: tuple[str, ...] = ()
    # A header that also names another field means that one, as it did before this field was shipped.
    yields_headers: bool = False
    # Whether a column that is not read can hold it only if the header names it.
    named_only: bool = False
    # Whether a range, or one of these words, may stand for its number, which is then not known exactly.
    or_range: bool = False
    or_words: tuple[str, ...] = ()


class ValueWarning(NamedTuple):
    when: Expression
    text: str


@dataclass(frozen=True, eq=False)
class Value:
    """A derived value. Reports show those that have a title, where `when` holds."""

    name: str
    formula: Expression
    type: Type
    citation: Citation
    title: str = ""
    when: Expression | None = None
    note: str = ""
    estimate: bool = False
    reference: Reference | None = None
    # Where the true value may be lower, and where it may be higher.
    upper_bound: Expression | None = None
    lower_bound: Expression | None = None
    warning: ValueWarning | None = None
    # Whether it shows something as achieved. The report of a failed test gives `if_failed` in its place, or nothing.
    award: bool = False
    if_failed: str = ""
    # Where it is an estimate, and so is all that rests on it.
    estimate_if: Expression | None = None
    # The fold by which the subjects of a pool make one value of their formulas, and which of them count.
    pooled: str = ""
    among: Expression | None = None


class Voider(NamedTuple):
    """A change to the field at `path` voids an inherited value.

    With `needs`, only if that field is given too. With `replaced`, only if the changed field had a value before.
    """

    path: str
    needs: str = ""
    replaced: bool = False


class OwnerCopy(NamedTuple):
    """An inherited part keeps its owner's fields in this `group` when they are overridden, and says so in `mark`."""

    group: str
    mark: str


@dataclass(frozen=True, eq=False)
class RecordSchema:
    """What a subject or a part has, by dotted path. A part that is one bare value has that field at the empty path."""

    name: str
    prefix: str = ""
    title: str = ""
    description: str = ""
    named: bool = False
    when_absent: str = "none"
    shorthand: str | None = None
    fields: dict[str, Field] = field(default_factory=dict)
    groups: dict[str, str] = field(default_factory=dict)
    parts: dict[str, "RecordSchema"] = field(default_factory=dict)
    # The paths of all three, as they are declared.
    order: list[str] = field(default_factory=list)
    voided_by: dict[str, tuple[Voider, ...]] = field(default_factory=dict)
    # For each list of parts that keeps a copy of its owner's fields.
    copies: dict[str, OwnerCopy] = field(default_factory=dict)
    fallbacks: dict[str, Expression] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    # Whether its parts come from a piping model, so that each has a place in a file of its own.
    from_model: bool = False

    def declares(self, path: str) -> bool:
        return path in self.fields or path in self.groups or path in self.parts

    def members_of(self, group: str) -> list[str]:
        return [path.rpartition(".")[2] for path in self.order if path.rpartition(".")[0] == group]

    def chains(self) -> Iterator[tuple["RecordSchema", ...]]:
        """This schema and each part within it, as the way down to it."""
        yield (self,)
        for part in self.parts.values():
            yield from ((self, *chain) for chain in part.chains())

    def by_name(self) -> dict[str, Field]:
        """Every field, those of parts included."""
        return {
            field.name: field for chain in self.chains() for field in chain[-1].fields.values() if not field.is_mark
        }


class Limit(NamedTuple):
    """One comparison of numbers that a requirement rests on. `field` is set if the left side is one."""

    comparison: Term
    actual: Term
    comparator: str
    limit: Term
    label: str
    field: str | None
    whole: bool


class Fix(NamedTuple):
    text: Template
    field: str | None = None
    to: Term | None = None
    when: Term | None = None


@dataclass(frozen=True, eq=False)
class Rule:
    """`path` leads from the subject, through lists of parts, to what the rule is about."""

    id: str
    title: str
    level: str
    citation: Citation
    path: tuple[str, ...]
    stage: str
    require: Expression
    when: Expression | None
    manual: bool
    message: Template | None
    limits: tuple[Limit, ...]
    fixes: tuple[Fix, ...]
    at: tuple[str, ...]
    rests_on: tuple[str, ...]
    # If the requirement is one comparison, the fields that stand alone on a side of it.
    compares: tuple[str, ...]
    note: str
    location: Location
    # What the summary says of the subjects that fail it.
    caveat: str = ""
    # Whether it also applies to a subject that has none of the field without which a subject is skipped.
    never_skipped: bool = False
    # Whether a failure shows that the data contradicts itself.
    plausibility: bool = False
    # What people read in place of its message, if that could show something as achieved by a failed test.
    if_failed: str = ""


class Plot(NamedTuple):
    title: str
    schema: str
    curves: tuple[str, ...]
    minimum: str = ""
    uncertainty: tuple[str, ...] = ()


class ModelLayout(NamedTuple):
    """The list that holds a subject's one `model`, the list of `components` in that, and the field for each fact."""

    model: str
    components: str
    fields: dict[str, Field]


class Amount(NamedTuple):
    """A derived `value` for each metre, and the `unit` of its product with a length."""

    value: str
    unit: Unit


class TakeoffPlan(NamedTuple):
    """What `takeoff` counts and adds up. The ruleset schema explains each member. `layers` is a list of parts."""

    diameter: Field
    layers: str
    layer_thickness: Field
    stated_lengths: tuple[Field, ...]
    straight: tuple[str, ...]
    accessories: tuple[str, ...]
    counts: dict[str, tuple[str, ...]]
    per_length: dict[str, Amount]


class BandGroup(NamedTuple):
    """Spectra that stand in one table."""

    title: str
    schema: str
    values: tuple[str, ...]
    note: str = ""


class ReportLayout(NamedTuple):
    """The fields that have a place of their own in a test report. `statement` and `conclusions` name values."""

    number: str = ""
    heading: tuple[str, ...] = ()
    deviations: str = ""
    conformity: str = ""
    signed_by: str = ""
    statement: str = ""
    conclusions: tuple[str, ...] = ()


class DesignPlan(NamedTuple):
    """What `design` varies, minimises and shows. The ruleset schema explains each member."""

    raises: Field
    only: Value
    chosen_for: Value
    hinted_by: tuple[str, ...]
    replaces: tuple[str, ...]
    replaces_if_given: tuple[str, ...]
    keeps: tuple[str, ...]
    followed_by: tuple[str, ...]
    to_confirm: tuple[str, ...]
    minimise: dict[str, Value]
    length: Value
    length_needed: Value
    length_field: str
    shows: dict[str, Value]
    totals: dict[str, Value]


class Pooling(NamedTuple):
    """Subjects that have the same text in the field `by` form a pool, which may be declared under `section`.

    `gives` maps each key of a declaration to a field. `total` is the sum of each subject's value `ranked_by`.
    """

    section: str
    by: str
    gives: dict[str, str]
    ranked_by: str
    total: str

    @property
    def noun(self) -> str:
        return self.by.rpartition(".")[2]


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of document. Without a `collection`, the document itself is the one subject."""

    name: str
    title: str
    schema: RecordSchema
    collection: str
    presets: str
    preset_field: str
    preset_aliases: tuple[str, ...]
    presets_never_give: tuple[str, ...]
    id_aliases: tuple[str, ...]
    skip_without: str
    skip_unless: tuple[str, ...]
    rows_differ_in: tuple[str, ...]
    stages: dict[str, Expression]
    notes: tuple[str, ...]
    test_report: str
    plots: tuple[Plot, ...]
    headline: tuple[str, ...]
    rules: tuple[Rule, ...]
    model: ModelLayout | None = None
    takeoff: TakeoffPlan | None = None
    band_groups: tuple[BandGroup, ...] = ()
    # For a list of parts, the field by which reports name each part.
    part_labels: dict[str, str] = field(default_factory=dict)
    report_layout: ReportLayout = field(default_factory=ReportLayout)
    design: DesignPlan | None = None
    # For each field that states a requirement: "higher", "lower", or its choices from the weakest to the strictest.
    stricter: dict[str, str | tuple[str, ...]] = field(default_factory=dict)
    pooling: Pooling | None = None


class OtherColumns(NamedTuple):
    """Words by which table columns are known to hold no field. The ruleset schema explains each list."""

    quantities: tuple[str, ...] = ()
    things: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()
    ours: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()
    properties: tuple[str, ...] = ()
    joints: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    affirmations: tuple[str, ...] = ()
    denials: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Ruleset:
    """A user's ruleset `supplements` those it extends, down to the first shipped one, and `changes` them."""

    id: str
    title: str
    cited_as: str
    supplements: tuple[str, ...]
    files: tuple[str, ...]
    changes: tuple[str, ...]
    notes: tuple[str, ...]
    abbreviations: dict[str, str]
    other_columns: OtherColumns
    kinds: abc.Mapping[str, Kind]
    vocabularies: dict[str, Vocabulary]
    functions: dict[str, Function]
    disabled: tuple[str, ...]
    # As they are declared, by name.
    worksheets: Mapping
    # Each place where missing data could decide a pass.
    warnings: tuple[Problem, ...] = ()

    @property
    def tables(self) -> dict[str, Table]:
        return {name: vocabulary.table for name, vocabulary in self.vocabularies.items()}

    @property
    def rules(self) -> list[Rule]:
        return [rule for kind in self.kinds.values() for rule in kind.rules]


def joined(*steps: str) -> str:
    """A dotted path."""
    return ".".join(filter(None, steps))
