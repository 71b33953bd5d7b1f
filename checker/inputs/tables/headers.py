"""What a header means: its field, by the ruleset's aliases or the project's `columns`, and its unit."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from checker.inputs.entries import Notation
from checker.problems import InputError, Problem, did_you_mean, quoted
from checker.quantities.errors import NotationError
from checker.quantities.notation import check_unit, read_measure, read_unit
from checker.quantities.pipe_sizes import DESIGNATIONS
from checker.quantities.units import Unit, is_named
from checker.rulesets.model import Field, Kind, Ruleset
from checker.rulesets.vocabulary import words
from checker.trees import Mapping

ID, IGNORE = "id", "ignore"
# Where several columns claim a field, the surest has it. An alias that ends in ? is only a hint.
HINT, ALIAS, CONFIGURED = 1, 2, 3

_BRACKET = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_REMARK = re.compile(
    r"\s*((see )?notes? ?[\d,& ]*|\d{1,2}|\*+|-*|y(es)? ?/ ?no?|min\.?|nom\.?|nominal)\s*", re.IGNORECASE
)
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_LONGEST_HEADER = 120


class Meaning(NamedTuple):
    """`target` is a field's name, the id, the preset field or IGNORE. With a `fault` the column cannot be read."""

    target: str
    sureness: int
    notation: Notation = Notation()
    codes: dict[str, str] | None = None
    fault: str = ""


def table_fields(kind: Kind) -> dict[str, Field]:
    """The fields that one cell can hold, by name."""
    return {
        declared.name: declared
        for chain in kind.shape.chains()
        for declared in chain[-1].fields.values()
        if len(chain) <= 2 and declared.path and not declared.evidence and declared.form != "spectrum"
    }


class Headers:
    def __init__(self, ruleset: Ruleset, kind: Kind, configured: Mapping) -> None:
        self.kind = kind
        self.fields = table_fields(kind)
        self._expansions = {short.casefold(): words(long) for short, long in ruleset.abbreviations.items()}
        self._known: dict[tuple[str, ...], tuple[str, int]] = {}
        for target, alias in self._aliases():
            sureness = HINT if alias.endswith("?") else ALIAS
            if sureness > self._known.get(key := self._key(alias.rstrip("?")), ("", 0))[1]:
                self._known[key] = (target, sureness)
        self._configured = {_squashed(header): self._configure(header, configured) for header in configured.values}
        self._seen: dict[str, Meaning | None] = {}

    def meaning(self, header: str) -> Meaning | None:
        if header not in self._seen:
            self._seen[header] = self._work_out(_tidied(header)) if len(header) <= _LONGEST_HEADER else None
        return self._seen[header]

    def _aliases(self) -> Iterator[tuple[str, str]]:
        yield from ((ID, alias) for alias in (*self.kind.id_aliases, "id?", f"{self.kind.shape.name}?"))
        if preset := self.kind.preset_field:
            yield from ((preset, alias) for alias in (*self.kind.preset_aliases, f"{preset}?"))
        for name, declared in self.fields.items():
            yield from ((name, alias) for alias in declared.aliases)
            yield from ((name, own + "?" * (len(words(own)) == 1)) for own in (name, declared.title))

    def _key(self, text: str) -> tuple[str, ...]:
        """The words of a header, spelt out and in no particular order."""
        undotted = re.sub(r"\b([A-Za-z])\.(?=[A-Za-z]\b)", r"\1", re.sub("['’]", "", text).replace("_", " "))
        spelt = (self._expansions.get(word, [word]) for word in words(undotted) if word not in ("*", ":"))
        return tuple(sorted({word for some in spelt for word in some}))

    def _work_out(self, header: str) -> Meaning | None:
        readings = list(_readings(header))
        for label, _ in [(header, ""), *readings]:
            if found := self._configured.get(_squashed(label)):
                stated = next((unit for _, unit in readings if unit), "")
                own = self._with_unit(found._replace(notation=Notation()), header, stated, strict=False) or found
                if found.notation == Notation() or (label != header and own.fault):
                    return own
                if label != header and own.notation not in (Notation(), found.notation):
                    return found._replace(fault="its unit is not the one that 'columns' sets; correct one of them")
                return found
        faulty = None
        for label, unit in readings:
            known = self._known.get(self._key(label))
            meaning = known and self._with_unit(Meaning(*known), header, unit, strict=True)
            if meaning and not meaning.fault:
                return meaning
            faulty = faulty or meaning
        return faulty or None

    def _with_unit(self, meaning: Meaning, header: str, unit: str, *, strict: bool) -> Meaning | None:
        """None if what was taken for a unit shows that the header is about something else."""
        declared = self.fields.get(meaning.target)
        if declared and declared.form == "nominal-size":
            unit = "/".join(
                dict.fromkeys([*(w.upper() for w in words(header) if w.upper() in DESIGNATIONS), *_parts(unit)])
            )
        if not unit:
            return meaning
        if declared is None or declared.form not in ("number", "nominal-size"):
            return None if strict and not (declared and declared.form == "schedule" and _is_unit(unit)) else meaning
        try:
            return meaning._replace(notation=_notation(declared, unit))
        except NotationError as error:
            if _is_unit(unit) or header.endswith((f"({unit})", f"[{unit}]")):
                return meaning._replace(fault=f"put one unit in the header, or set it under 'columns', since {error}")
            return None if strict else meaning

    def _configure(self, header: str, configured: Mapping) -> Meaning:
        node, where = configured.mapping(header), configured.values[header].location
        target = configured.text(header) or node.text("field")
        known = [ID, IGNORE, self.kind.preset_field, *self.fields]
        if target not in known:
            raise InputError(Problem(f"unknown field {quoted(target)}{did_you_mean(target, known)}", where))
        notation = Notation()
        if node.text("unit"):
            try:
                if target not in self.fields:
                    raise NotationError(f"{target} has no unit")
                notation = _notation(self.fields[target], node.text("unit"))
            except NotationError as error:
                raise InputError(Problem(str(error), node.values["unit"].location)) from None
        listed = node.mapping("codes")
        codes = {code.strip().casefold(): listed.text(code, "none") for code in listed.values}
        return Meaning(target, CONFIGURED, notation, codes or None)


def _tidied(header: str) -> str:
    return " ".join(header.translate(_WIDE_BRACKETS).split())


def _squashed(header: str) -> str:
    return _tidied(header).casefold().replace(" ", "")


def _readings(header: str) -> Iterator[tuple[str, str]]:
    """Each way to take a header apart into a label and a unit."""
    plain = _BRACKET.sub(lambda found: " " if _REMARK.fullmatch(found[1] or found[2] or "") else found[0], header)
    yield plain, ""
    brackets = list(_BRACKET.finditer(plain))
    for bracket in brackets:
        yield f"{plain[: bracket.start()]} {plain[bracket.end() :]}", (bracket[1] or bracket[2] or "").strip()
    if len(units := [found[1] or found[2] or "" for found in brackets]) > 1 and all(map(_is_unit, units)):
        yield _BRACKET.sub(" ", plain), "/".join(units)
    for gap in re.finditer(r"[\s,_/]+(in\s+(?=\S))?", plain):
        if gap.start() and _may_be_unit(tail := plain[gap.end() :].strip()):
            yield plain[: gap.start()], tail


def _may_be_unit(text: str) -> bool:
    """A quick look, which spares the parser every header's last words."""
    names = re.findall(r"[^\W\d_²³⁴]+", text)
    marks = re.fullmatch(r"(?![(\[/])(?:\D|(?<=[^\s(])\d|1(?=0\D))+", text)
    return bool(marks) and all(
        name.upper() in (*DESIGNATIONS, "OR", "PER", "X", "A") or is_named(name) for name in names
    )


def _parts(unit: str) -> list[str]:
    return [part.strip() for part in re.split(r"/|,|\bor\b", unit) if part.strip()]


def _is_unit(text: str) -> bool:
    try:
        return all(part.upper() in DESIGNATIONS or _scaled_unit(part) for part in _parts(text))
    except NotationError:
        return False


def _scaled_unit(text: str) -> Unit:
    """A unit, or a unit times a power of ten: 10^6 N/m3."""
    if not (power := re.match(r"\s*[x×*]?\s*(?=10[\^*⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", text)):
        return read_unit(text)
    measure = read_measure(f"1 × {text[power.end() :]}")
    if measure.unit is None:
        raise NotationError(f"{quoted(text)} is not a unit")
    return replace(measure.unit, spelling=text, factor=measure.unit.factor * measure.number)


def _notation(declared: Field, text: str) -> Notation:
    parts = _parts(text)
    if declared.form == "nominal-size":
        names = {"in": "NPS", "mm": "DN"}
        found = {p.upper() if p.upper() in DESIGNATIONS else names.get(_scaled_unit(p).spelling) for p in parts}
        if len(found) > 1 or None in found:
            raise NotationError(f"{quoted(text)} does not say whether the sizes are NPS or DN")
        return Notation(designation=found.pop())
    like = declared.type.unit
    if len(parts) > 1 and _is_unit(text) and all(_scaled_unit(part).dimension == like.dimension for part in parts):
        raise NotationError(f"{quoted(text)} names two units")
    unit = _scaled_unit(text)
    check_unit(unit, like, text)
    return Notation(unit)
