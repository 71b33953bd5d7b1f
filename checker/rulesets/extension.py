"""Lay a ruleset over those that it extends, and note what it changes."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.rulesets.sources import SECTIONS, Source
from checker.rulesets.taken_names import Name, make_room, yielding_names
from checker.sources.problems import InputError, Problem
from checker.sources.trees import Mapping, Node, Scalar, Sequence, flow
from checker.sources.wording import quoted

# These lists grow. Any other list replaces the one beneath it.
_GROWING = (
    "aliases",
    "id_aliases",
    "filler",
    "notes",
    "coverage",
    "uses",
    "plots",
    "replaces",
    "replaces_if_given",
    "keeps",
    "followed_by",
    "to_confirm",
)
_GROWING_SECTIONS = ("other_columns",)
_NOT_CHANGES = ("examples", "context", "message", "fix", "at", "title", "description", "note", "starter")
_NOUNS = {"rules": "rule", "tables": "table", "functions": "function", "kinds": "kind"}
_NOUNS |= {"fields": "field", "values": "value"}


@dataclass(frozen=True, slots=True)
class Declarations:
    """The sections of a whole chain of rulesets, merged. `rules` is a mapping by id here.

    Each rule, table, function and value has gained the keys `standard` and `cited_as`.
    """

    tree: Mapping
    chain: tuple[Source, ...]
    changes: tuple[str, ...]
    # Each rule, table, function and value that a user's ruleset has altered, with that ruleset's id.
    amended: dict[str, str]

    @property
    def texts(self) -> dict[str, str]:
        return {file: text for source in self.chain for file, text in source.texts.items()}


def extend(chain: list[Source]) -> Declarations:
    tree = Mapping({}, {}, chain[-1].head.location)
    changes: list[str] = []
    amended: dict[str, str] = {}
    ours = (file for source in chain if source.shipped for file in source.trees)
    yielding = set() if chain[-1].shipped else yielding_names(ours)
    for source in chain:
        own = _with_present_names(_own_sections(source), tree)
        if not source.shipped:
            tree, yielding, renamed = make_room(tree, own, yielding)
            changes += (f"{source.id} {_took(name)}" for name in renamed)
        if "edition" in source.head.values:
            tree = _new_edition(tree, source)
        if not source.shipped and source is not chain[0]:
            changes += (f"{source.id} {change}" for change in _changes(tree, own))
            amended |= dict.fromkeys(_amended(tree, own), source.id)
        tree = _signed(_laid_over(tree, own), own, source)
    for name in (name for name in yielding if name.section == "fields"):
        tree = _set(tree, name.keys, {"yields_headers": "true"})
    return Declarations(_with_former_names(tree), tuple(chain), tuple(changes), amended)


def _took(name: Name) -> str:
    old, new = ".".join(name.path), ".".join([*name.path[:-1], name.substitute])
    noun = _NOUNS.get(name.section, "part")
    return f"has its own {old}, so the standard's {noun} of that name is called {new}"


def _former_names(tree: Mapping) -> Iterator[tuple[str, str, str]]:
    """The subject, the former name and the present name of each value that was renamed."""
    for subject, values in tree.mapping("values").sections():
        yield from ((subject, old, name) for name, node in values.sections() for old in node.texts("formerly"))


def _with_present_names(own: Mapping, base: Mapping) -> Mapping:
    """A change to a value under its former name is a change to that value."""
    for subject, old, name in _former_names(base):
        values = own.mapping("values").mapping(subject)
        if old in values.values:
            renamed = values.without(old).updated({name: values.values[old]})
            own = own.updated({"values": own.mapping("values").updated({subject: renamed})})
    return own


def _with_former_names(tree: Mapping) -> Mapping:
    for subject, old, name in list(_former_names(tree)):
        tree = _set(tree, ("values", subject, old), {"formula": f"{subject}.{name}"})
    return tree


def _own_sections(source: Source) -> Mapping:
    own = Mapping({}, {}, source.head.location)
    problems = []
    for file in source.trees:
        sections = {key: node for key, node in file.values.items() if key in SECTIONS}
        rules: dict[str, Node] = {}
        for rule in file.mappings("rules"):
            if rule.text("id") in rules:
                problems.append(
                    Problem(f"the rule {quoted(rule.text('id'))} is declared twice", rule.location, code="ruleset")
                )
            rules[rule.text("id")] = rule
        sections["rules"] = Mapping({}, {}, file.location).updated(rules)
        part = Mapping(sections, file.keys, file.location)
        earlier = {path for path, _ in _cited(own)}
        problems += [
            Problem(f"{quoted(p[-1])} is declared twice", n.location, code="ruleset")
            for p, n in _cited(part)
            if p in earlier
        ]
        own = _laid_over(own, part)
    if problems:
        raise InputError(*problems)
    return own


def _cited(tree: Mapping) -> Iterator[tuple[tuple[str, ...], Mapping]]:
    """Each declaration that can cite a clause, with the keys that lead to it."""
    for section in ("rules", "tables", "functions"):
        yield from (((section, name), node) for name, node in tree.mapping(section).sections())
    for subject, values in tree.mapping("values").sections():
        yield from ((("values", subject, name), node) for name, node in values.sections())


def _laid_over(base: Mapping, over: Mapping, *, lists_grow: bool = False) -> Mapping:
    if over.values.keys() & {"require", "formula"} or isinstance(over.values.get("cases"), Sequence):
        # What was written for the old requirement would mislead under the new one.
        base = base.without(
            "message", "fix", "at", "examples", "confirm", "provide", "where", "valid", "formula", "cases"
        )
    if "unit" in over.values:
        # A ruleset that declares the field itself has rules for it, so its column is always wanted.
        base = base.without("read_with", "named_only")
    values = dict(base.values)
    for key, node in over.values.items():
        below = base.values.get(key)
        if isinstance(below, Mapping) and isinstance(node, Mapping):
            node = _laid_over(below, node, lists_grow=key in _GROWING_SECTIONS)
        elif (lists_grow or key in _GROWING) and below is not None:
            node = Sequence([*base.items(key), *over.items(key)], node.location)
        values[key] = node
    return Mapping(values, base.keys | over.keys, over.location if over.values else base.location)


def _set(tree: Mapping, path: tuple[str, ...], texts: dict[str, str]) -> Mapping:
    if path:
        return tree.updated({path[0]: _set(tree.mapping(path[0]), path[1:], texts)})
    return tree.updated({key: Scalar(text, tree.location) for key, text in texts.items()})


def _signature(source: Source) -> dict[str, str]:
    return {"standard": source.id, "cited_as": source.head.text("cited_as", source.id)}


def _signed(tree: Mapping, own: Mapping, source: Source) -> Mapping:
    """A declaration belongs to the ruleset that brought it, or that last gave it a clause."""
    reclaimed = {path: node for path, node in _cited(own) if "clause" in node.values}
    for path, node in list(_cited(tree)):
        if "standard" not in node.values or path in reclaimed:
            origin = reclaimed.get(path, node).text("source", "text")
            tree = _set(tree, path, _signature(source) | {"source": origin})
    return tree


def _new_edition(tree: Mapping, source: Source) -> Mapping:
    edition = source.head.mapping("edition")
    for path, node in list(_cited(tree)):
        clause = node.text("clause")
        texts = _signature(source) | {"clause": edition.mapping("clauses").text(clause, clause)}
        if clause and clause not in edition.texts("read") and node.text("source") == "text":
            texts["source"] = "earlier-edition"
        if clause in edition.texts("advice") and node.text("level") == "shall":
            texts["level"] = "should"
        tree = _set(tree, path, texts)
    ledger: list[Node] = [
        _set(entry, (), {"clause": edition.mapping("clauses").text(entry.text("clause"), entry.text("clause"))})
        for entry in tree.mappings("coverage")
    ]
    return tree.updated({"coverage": Sequence(ledger, tree.location)})


def _changes(base: Mapping, own: Mapping) -> Iterator[str]:
    for section, noun in _NOUNS.items():
        for path, old, new in _differences(base.mapping(section), own.mapping(section), ()):
            steps = [step for step in path if step not in ("rows", "fields")]
            name = ".".join(steps[1:] if section in ("fields", "values") and steps[1:] else steps)
            if path[-1] == "enabled" and isinstance(new, Scalar):
                yield f"turns {'on' if new.text.lower() in ('true', 'yes') else 'off'} the rule {path[0]}"
            elif old is None and not isinstance(new, Scalar):
                yield f"adds {'the row' if 'rows' in path[-2:-1] else f'the {noun}'} {name}"
            else:
                was = f" from {flow(old)}" if old else ""
                yield f"changes the {noun} {name}{was} to {flow(new)}"


def _amended(base: Mapping, own: Mapping) -> Iterator[str]:
    earlier = dict(_cited(base))
    for path, node in _cited(own):
        if path in earlier and any(
            old or key == ("when",)
            for key, old, _ in _differences(earlier[path], node, ())
            if key[0] not in _NOT_CHANGES
        ):
            yield path[-1]


def _differences(
    base: Mapping, over: Mapping, path: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Node | None, Node]]:
    for key, node in over.values.items():
        below = base.values.get(key)
        if key.startswith("x-") or (path and key in _NOT_CHANGES):
            continue
        if isinstance(below, Mapping) and isinstance(node, Mapping):
            yield from _differences(below, node, (*path, key))
        elif key in _GROWING or below is None:
            yield (*path, key), None, node
        elif flow(below) != flow(node):
            yield (*path, key), below, node
