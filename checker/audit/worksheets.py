"""Work a ruleset's worksheet: one subject for each option of a choice, all with the same values otherwise."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike, fspath
from typing import Any, NamedTuple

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
from checker.rulesets.model import Field
from checker.sources.problems import InputError, Problem, input_error
from checker.sources.trees import to_data
from checker.sources.wording import did_you_mean, listed, quoted

# These choose the series where a spectrum is given as a file.
FILE_CHOICES = ("sheet", "column", "row")

_NUMBER = r"[-+−]?\d+(?:[.,]\d+)?"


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
        if declared.text("kind") not in self._ruleset.kinds:
            advice = did_you_mean(name, self._ruleset.worksheets.values.keys() - {name})
            raise input_error(f"{self._ruleset.id} has no worksheet for {quoted(name)}{advice}", code="usage")
        self._kind = self._ruleset.kinds[declared.text("kind")]
        self.title = declared.text("title")
        self.flags = {flag: self._flag(flag) for flag in declared.mapping("options").values}
        self._check_names()

    def _flag(self, name: str) -> Flag:
        fields, about = self._kind.schema.by_name(), self._declared.mapping("flags").mapping(name)
        named = self._declared.mapping("options").scalars(name)
        if unknown := [one for one in named if one.text not in fields]:
            raise input_error(f"unknown field {quoted(unknown[0].text)}", unknown[0].location, code="ruleset")
        if not named:
            raise input_error(f"the flag {quoted(name)} names no field", self._declared.location, code="ruleset")
        own = tuple(fields[one.text] for one in named)
        links = (about.text("one_of"), about.text("needs"), about.flag("positional"), about.text("nominal_size"))
        return Flag(name, own, about.text("help", own[0].description), about.flag("required"), *links)

    def _check_names(self) -> None:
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

    def work(self, given: Mapping[str, object]) -> Comparison:
        """`given` maps flags, and perhaps FILE_CHOICES, to their values. Raises InputError if any is bad."""
        self._check_flags(given)
        choice = self._kind.schema.fields[self._declared.text("each")]
        assert choice.type.table
        options = [key for key in choice.type.table.rows if key not in choice.type.table.is_a]
        subjects = [{"id": option, choice.path: option} for option in options]
        notes: list[str] = []
        document = {"kind": self._kind.name, "defaults": self._defaults(given, notes), self._kind.collection: subjects}
        run = run_data(document, Options(self._reference))
        if run.errors:
            problems = (Problem(self._by_flag(problem.message, given), code=problem.code) for problem in run.errors)
            raise InputError(*dict.fromkeys(problems))
        rows = self._possible(run)
        if not rows:
            raise input_error(f"{self._ruleset.cited_as} has no {choice.title} for this case", code="value")
        comparison = self._compared(rows)
        shown = [cause for cause in run.causes if cause.rule.id in self._declared.texts("rules")]
        notes += reading_notes(run.audits)
        notes += (cause.message for cause in shown if cause.outcome == "unknown" or cause.rule.level != "shall")
        return replace(comparison, notes=tuple(dict.fromkeys(self._by_flag(note, given) for note in notes)))

    def _check_flags(self, given: Mapping[str, object]) -> None:
        for name in given.keys() - {*self.flags, *FILE_CHOICES}:
            raise input_error(f"there is no option {quoted(name)}{did_you_mean(name, self.flags)}", code="usage")
        for flag in self.flags.values():
            rivals = [other for other in self.flags.values() if flag.one_of and other.one_of == flag.one_of]
            if rivals and sum(other.name in given for other in rivals) != 1:
                raise input_error(f"give one of {listed(map(str, rivals))}", code="usage")
            if (flag.required or flag.positional) and flag.name not in given:
                raise input_error(f"{flag} must be given", code="usage")
            if flag.needs and flag.name in given and flag.needs not in given:
                raise input_error(f"{flag} needs --{flag.needs} as well", code="usage")

    def _defaults(self, given: Mapping[str, object], notes: list[str]) -> dict[str, Any]:
        nested: dict[str, Any] = to_data(self._declared.mapping("fixed"))
        for flag in (flag for flag in self.flags.values() if flag.name in given):
            value = _spectrum(flag, given, notes) if flag.is_spectrum else _single(flag, str(given[flag.name]))
            for *groups, last in (field.name.split(".") for field in flag.fields):
                holder = nested
                for group in groups:
                    holder = holder.setdefault(group, {})
                holder[last] = value
        return nested

    def _possible(self, run: Run) -> dict[str, dict[str, Value]]:
        """The values of each option that exists for this case."""
        (audit,) = run.audits
        rows = dict(zip(audit.batch.ids, values_of(audit.table), strict=True))
        if only := self._declared.text("only"):
            possible = Frame(audit.batch.records).column(only).data
            rows = {
                option: values for at, (option, values) in enumerate(rows.items()) if possible[at % len(possible), 0]
            }
        return rows

    def _compared(self, rows: dict[str, dict[str, Value]]) -> Comparison:
        declared, succeeds = self._declared, self._declared.text("succeeds")
        results = [values[succeeds].value if succeeds in values else None for values in rows.values()]
        return Comparison(
            self._ruleset.id,
            self._ruleset.cited_as,
            _picked(next(iter(rows.values())), declared.texts("conclude")),
            {option: _picked(values, declared.texts("compare")) for option, values in rows.items()},
            succeeds=True if True in results else None if None in results else False,
        )

    def _by_flag(self, message: str, given: Mapping[str, object]) -> str:
        """The user typed flags, so a message names those and not the fields behind them."""
        for flag in sorted(self.flags.values(), key=lambda flag: flag.name not in given):
            for field in flag.fields:
                message = message.replace(field.name, str(flag))
        return message


def _single(flag: Flag, text: str) -> str:
    if flag.nominal_size == "always" or (flag.nominal_size and re.search("NPS|DN", text, re.IGNORECASE)):
        try:
            return f"{outside_diameter(read_size(text))} m"
        except NotationError as error:
            raise input_error(f"{flag}: {error}", code="value") from None
    # Here a bare level can only be in decibels.
    return f"{text} dB" if flag.fields[0].type.unit.dimension == LEVEL and re.fullmatch(_NUMBER, text.strip()) else text


def _spectrum(flag: Flag, given: Mapping[str, object], notes: list[str]) -> object:
    value, bands = given[flag.name], flag.fields[0].bands
    if isinstance(value, str | PathLike):
        spectrum = typed_spectrum(fspath(value), bands, notes)
        return spectrum | {key: given[key] for key in FILE_CHOICES if key in given} if "file" in spectrum else spectrum
    if isinstance(value, Iterable) and not isinstance(value, Mapping):
        return with_bands([str(number) for number in value], bands, notes)
    return value


def _picked(values: dict[str, Value], names: tuple[str, ...]) -> dict[str, Value]:
    return {name: values[name] for name in names if name in values}
