"""Run a ruleset's worksheet: check one subject for each option of a choice, with all other values the same."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike, fspath
from typing import Any, NamedTuple

import numpy as np

from checker.audit.running import Options, run_data
from checker.evaluation.frames import Frame
from checker.evaluation.runs import Run
from checker.quantities.dimensions import LEVEL
from checker.quantities.errors import NotationError
from checker.quantities.pipe_sizes import outside_diameter, read_size
from checker.readers.spectra.typed import typed_spectrum, with_bands
from checker.results.comparisons import Comparison
from checker.results.remarks import reading_notes
from checker.results.values import Value, values_of
from checker.rulesets.loading import TABLE_RULESET, load_ruleset
from checker.rulesets.model import Field, Plot
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.trees import to_data
from checker.sources.wording import did_you_mean, listed, quoted

# These choose the series where a spectrum is given as a file.
FILE_CHOICES = ("sheet", "column", "row")

_NUMBER = r"[-+−]?\d+(?:[.,]\d+)?"
# A quotation is matched whole, so that a field's name within the user's own text is left alone.
_QUOTATION_OR_NAME = re.compile(r"(?<!\w)'[^']*'|\w+(?:[.-]\w+)*")


class Flag(NamedTuple):
    """One value that a worksheet takes. The ruleset schema says what each member means."""

    name: str
    fields: tuple[Field, ...]
    help: str
    required: bool
    one_of: str
    needs: str
    positional: bool
    nominal_size: str

    @property
    def is_spectrum(self) -> bool:
        return self.fields[0].field_type == "spectrum"

    def __str__(self) -> str:
        return f"the {self.name}" if self.is_spectrum or self.positional else f"--{self.name}"


class Worksheet:
    """Raises InputError if the ruleset is faulty, or has no such worksheet."""

    def __init__(self, name: str, ruleset: str | None) -> None:
        self._reference = ruleset or TABLE_RULESET
        self._ruleset = load_ruleset(self._reference)
        self._declared = declared = self._ruleset.worksheets.mapping(name)
        if name not in self._ruleset.worksheets.values:
            advice = did_you_mean(name, self._ruleset.worksheets.values)
            raise input_error(f"{self._ruleset.id} has no worksheet for {quoted(name)}{advice}", code="usage")
        if (kind := declared.text("kind")) not in self._ruleset.kinds:
            advice = did_you_mean(kind, self._ruleset.kinds)
            raise input_error(f"unknown kind {quoted(kind)}{advice}", declared.location, code="ruleset")
        self._kind = self._ruleset.kinds[kind]
        self.title = declared.text("title")
        self.flags = {flag: self._read_flag(flag) for flag in declared.mapping("options").values}
        self._check_flag_names()
        self._check_value_names()

    def _read_flag(self, name: str) -> Flag:
        fields, about = self._kind.schema.by_name(), self._declared.mapping("flags").mapping(name)
        named = self._declared.mapping("options").scalars(name)
        if unknown := [one for one in named if one.text not in fields]:
            raise input_error(f"unknown field {quoted(unknown[0].text)}", unknown[0].location, code="ruleset")
        if not named:
            raise input_error(f"the flag {quoted(name)} names no field", self._declared.location, code="ruleset")
        return Flag(
            name,
            fields=tuple(fields[one.text] for one in named),
            help=about.text("help", fields[named[0].text].description),
            required=about.flag("required"),
            one_of=about.text("one_of"),
            needs=about.text("needs"),
            positional=about.flag("positional"),
            nominal_size=about.text("nominal_size"),
        )

    def _check_flag_names(self) -> None:
        described = self._declared.mapping("flags")
        for name in (*described.values, *(flag.needs for flag in self.flags.values() if flag.needs)):
            if name not in self.flags:
                message = f"{quoted(name)} is not under 'options'{did_you_mean(name, self.flags)}"
                raise input_error(message, described.keys.get(name, described.location), code="ruleset")

    def _check_value_names(self) -> None:
        declared, schema = self._declared, self._kind.schema
        choice = schema.fields.get(declared.text("each"))
        if not (choice and choice.type.table and self._kind.collection):
            raise input_error(
                "'each' must name a choice, in a kind that lists its subjects", declared.location, code="ruleset"
            )
        for key in ("only", "compare", "conclude", "succeeds"):
            for name in declared.scalars(key):
                if name.text not in schema.values and not (key == "only" and name.text in schema.fields):
                    raise input_error(f"{quoted(name.text)} is not a derived value", name.location, code="ruleset")

    def run(self, given: Mapping[str, object]) -> Comparison:
        """`given` maps flags, and perhaps FILE_CHOICES, to their values. Raises InputError if a value is bad."""
        return self.run_in_full(given)[0]

    @property
    def plots(self) -> tuple[Plot, ...]:
        return self._kind.plots

    def run_in_full(self, given: Mapping[str, object]) -> tuple[Comparison, dict[str, dict[str, Value]]]:
        """With all the values of each option, from which its plots are drawn."""
        self._check_given(given)
        choice = self._kind.schema.fields[self._declared.text("each")]
        assert choice.type.table
        options = [key for key in choice.type.table.rows if key not in choice.type.table.is_a]
        subjects = [{"id": option, choice.path: option} for option in options]
        notes: list[str] = []
        document = {"kind": self._kind.name, "defaults": self._defaults(given, notes), self._kind.collection: subjects}
        run = run_data(document, Options(self._reference))
        if run.errors:
            problems = (Problem(self._with_flag_names(error.message, given), code=error.code) for error in run.errors)
            raise InputError(*dict.fromkeys(problems))
        rows = self._values_by_option(run)
        if not rows:
            raise input_error(f"{self._ruleset.cited_as} has no {choice.title} for this case", code="value")
        comparison = self._comparison(rows)
        shown = [cause for cause in run.causes if cause.rule.id in self._declared.texts("rules")]
        notes += reading_notes(run.audits)
        notes += (cause.message for cause in shown if cause.outcome == "unknown" or cause.rule.level != "shall")
        worded = dict.fromkeys(self._with_flag_names(note, given) for note in notes)
        return replace(comparison, notes=tuple(worded)), rows

    def _check_given(self, given: Mapping[str, object]) -> None:
        for name in given.keys() - {*self.flags, *FILE_CHOICES}:
            raise input_error(f"there is no option {quoted(name)}{did_you_mean(name, self.flags)}", code="usage")
        for flag in self.flags.values():
            alternatives = [other for other in self.flags.values() if flag.one_of and other.one_of == flag.one_of]
            if alternatives and sum(other.name in given for other in alternatives) != 1:
                raise input_error(f"give exactly one of {listed(map(str, alternatives))}", code="usage")
            if (flag.required or flag.positional) and flag.name not in given:
                raise input_error(f"{flag} must be given", code="usage")
            if flag.needs and flag.name in given and flag.needs not in given:
                raise input_error(f"{flag} needs --{flag.needs} as well", code="usage")

    def _defaults(self, given: Mapping[str, object], notes: list[str]) -> dict[str, Any]:
        nested: dict[str, Any] = to_data(self._declared.mapping("fixed"))
        for flag in (flag for flag in self.flags.values() if flag.name in given):
            value = _spectrum(flag, given, notes) if flag.is_spectrum else _single_value(flag, str(given[flag.name]))
            for *groups, last in (field.name.split(".") for field in flag.fields):
                parent = nested
                for group in groups:
                    parent = parent.setdefault(group, {})
                parent[last] = value
        return nested

    def _values_by_option(self, run: Run) -> dict[str, dict[str, Value]]:
        """The values of each option that exists for this case."""
        (audit,) = run.audits
        rows = dict(zip(audit.batch.ids, values_of(audit.table), strict=True))
        if not (only := self._declared.text("only")):
            return rows
        # A column that is the same for all options has just one row.
        exists = np.broadcast_to(Frame(audit.batch.records).column(only).data[:, 0], len(rows))
        return {option: values for (option, values), keep in zip(rows.items(), exists, strict=True) if keep}

    def _comparison(self, rows: dict[str, dict[str, Value]]) -> Comparison:
        declared = self._declared
        return Comparison(
            self._ruleset.id,
            self._ruleset.cited_as,
            _only(next(iter(rows.values())), declared.texts("conclude")),
            {option: _only(values, declared.texts("compare")) for option, values in rows.items()},
            succeeds=self._any_succeeds(rows),
        )

    def _any_succeeds(self, rows: dict[str, dict[str, Value]]) -> bool | None:
        """None if no option is known to succeed, but one might. A worksheet without `succeeds` cannot fail."""
        if not (name := self._declared.text("succeeds")):
            return True
        answers = [values[name].value if name in values else None for values in rows.values()]
        if True in answers:
            return True
        return None if None in answers else False

    def _with_flag_names(self, message: str, given: Mapping[str, object]) -> str:
        """The user typed flags, so a message names those and not the fields behind them."""
        flag_of: dict[str, str] = {}
        # Where two flags fill one field, the one that was given is named.
        for flag in sorted(self.flags.values(), key=lambda flag: flag.name not in given):
            for field in flag.fields:
                flag_of.setdefault(field.name, str(flag))
        return _QUOTATION_OR_NAME.sub(lambda found: flag_of.get(found[0], found[0]), message)


def _single_value(flag: Flag, text: str) -> str:
    if flag.nominal_size == "always" or (flag.nominal_size and re.search("NPS|DN", text, re.IGNORECASE)):
        try:
            return f"{outside_diameter(read_size(text))} m"
        except NotationError as error:
            raise input_error(f"{flag}: {error}", code="value") from None
    # A level that is typed without a unit can only be in decibels.
    return f"{text} dB" if flag.fields[0].type.unit.dimension == LEVEL and re.fullmatch(_NUMBER, text.strip()) else text


def _spectrum(flag: Flag, given: Mapping[str, object], notes: list[str]) -> object:
    value, bands = given[flag.name], flag.fields[0].bands
    if isinstance(value, str | PathLike):
        spectrum = typed_spectrum(fspath(value), bands, notes)
        return spectrum | {key: given[key] for key in FILE_CHOICES if key in given} if "file" in spectrum else spectrum
    if isinstance(value, Iterable) and not isinstance(value, Mapping):
        return with_bands([str(number) for number in value], bands, notes)
    return value


def _only(values: dict[str, Value], names: tuple[str, ...]) -> dict[str, Value]:
    return {name: values[name] for name in names if name in values}
