"""Load a ruleset by id or by file."""

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from checker.rulesets.model import Kind, Ruleset
from checker.rulesets.sources import find, read_chain, shipped
from checker.sources.cache import cached
from checker.sources.problems import Location, input_error
from checker.sources.resources import RULES
from checker.sources.wording import did_you_mean, quoted

if TYPE_CHECKING:
    from checker.rulesets.extension import Declarations
    from checker.rulesets.library import Imports

T = TypeVar("T")

# The ruleset for a table that has neither a project nor --ruleset to name one.
TABLE_RULESET = "iso-15665:2003"
# In a shipped file: the section of kinds, and the name of each kind in it.
_KINDS = re.compile(r"^kinds:\n(?:[ #].*\n|\n)*", re.MULTILINE)
_KIND = re.compile(r"^  ([\w-]+):", re.MULTILINE)


def load_ruleset(reference: str, beside: Path | None = None, cited_at: Location | None = None) -> Ruleset:
    """A file's path is taken from the folder `beside`. Raises InputError with every fault in the ruleset."""
    if reference in shipped():
        return _load_shipped(reference)
    chain = read_chain(find(reference, beside, cited_at), with_examples=False)
    own = [part.encode() for source in chain if not source.shipped for item in source.texts.items() for part in item]

    def build() -> Ruleset:
        from checker.rulesets.extension import extend

        return _build(extend(chain))

    return cached("ruleset", [_shipped_digest(), *own], build, is_users=True)


def load_for_checking(reference: str, beside: Path | None = None, cited_at: Location | None = None) -> Ruleset:
    """The same, but a shipped ruleset has only what a check needs: its kinds, each loaded when it is first used."""
    return _in_parts(reference) if reference in shipped() else load_ruleset(reference, beside, cited_at)


def declarations_of(reference: str) -> "Declarations":
    """A ruleset as it is written, with the examples and the ledger that a loaded one does without."""
    from checker.rulesets.extension import extend

    return extend(read_chain(find(reference)))


def all_shipped() -> Iterator[Ruleset]:
    return map(_load_shipped, shipped())


@cache
def default_rulesets() -> dict[str, str]:
    """For each shipped kind of document, the id of the earliest ruleset that has it."""
    # Building every ruleset, or even parsing its files, would slow each first run. A test compares this with them.
    found: dict[str, str] = {}
    for name, head in reversed(shipped().items()):
        for path, content in _shipped_files().items():
            if path.parent == head.parent and b"kinds:" in content:
                sections = _KINDS.findall(content.decode().replace("\r\n", "\n"))
                found |= dict.fromkeys(_KIND.findall("".join(sections)), name)
    return found


def imports_of(declarations: "Declarations") -> "Imports":
    """What a ruleset can call besides its own. A user's ruleset can call all that is shipped."""
    from checker.rulesets.library import Imports

    for name in declarations.tree.scalars("uses"):
        if name.text not in shipped():
            advice = did_you_mean(name.text, shipped())
            raise input_error(f"{quoted(name.text)} is not a shipped ruleset{advice}", name.location, code="ruleset")
    used = [*declarations.tree.texts("uses"), *(() if declarations.chain[-1].shipped else shipped())]
    return Imports(lambda: map(_load_shipped, used))


@cache
def _load_shipped(name: str) -> Ruleset:
    return _kept(name, lambda: _build(_declared(name)))


@cache
def _in_parts(name: str) -> Ruleset:
    def outline() -> tuple[Ruleset, list[str]]:
        from checker.rulesets.building import build_outline

        declared = _declared(name)
        kinds = [kind for kind, _ in declared.tree.mapping("kinds").sections()]
        return build_outline(declared, imports_of(declared)), kinds

    ruleset, kinds = _kept(f"{name}-outline", outline)
    return replace(ruleset, kinds=_KindsOnDemand(name, kinds))


class _KindsOnDemand(Mapping[str, Kind]):
    def __init__(self, ruleset: str, names: list[str]) -> None:
        self._ruleset, self._names = ruleset, names

    def __getitem__(self, name: str) -> Kind:
        if name not in self._names:
            raise KeyError(name)
        return _load_kind(self._ruleset, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


@cache
def _load_kind(ruleset: str, name: str) -> Kind:
    def build() -> Kind:
        from checker.rulesets.building import build_kind

        return build_kind(name, _declared(ruleset), imports_of(_declared(ruleset)))

    return _kept(f"{ruleset}-{name}", build)


def _kept(name: str, build: Callable[[], T]) -> T:
    return cached(re.sub(r"\W", "-", name), [_shipped_digest()], build)


@cache
def _declared(name: str) -> "Declarations":
    from checker.rulesets.extension import extend

    return extend(read_chain(shipped()[name], with_examples=False))


def _build(declarations: "Declarations") -> Ruleset:
    from checker.rulesets.building import build_ruleset

    return build_ruleset(declarations, imports_of(declarations))


@cache
def _shipped_digest() -> bytes:
    return hashlib.sha256(b"\0".join([str(RULES).encode(), *_shipped_files().values()])).digest()


@cache
def _shipped_files() -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in sorted(RULES.glob("*/*.yaml"))}
