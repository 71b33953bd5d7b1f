"""Load a ruleset by id or by file."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from checker.rulesets.model import Ruleset
from checker.rulesets.sources import Source, find, read_chain, shipped
from checker.sources.cache import cached
from checker.sources.problems import Location, input_error
from checker.sources.resources import RULES
from checker.sources.wording import did_you_mean, quoted

if TYPE_CHECKING:
    from checker.rulesets.extension import Declarations
    from checker.rulesets.library import Imports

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
    return cached("ruleset", [*_shipped_content(), *own], lambda: _build(chain))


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
    return cached(
        re.sub(r"\W", "-", name), _shipped_content(), lambda: _build(read_chain(shipped()[name], with_examples=False))
    )


def _build(chain: list[Source]) -> Ruleset:
    from checker.rulesets.building import build_ruleset
    from checker.rulesets.extension import extend

    declarations = extend(chain)
    return build_ruleset(declarations, imports_of(declarations))


def _shipped_content() -> tuple[bytes, ...]:
    return (str(RULES).encode(), *_shipped_files().values())


@cache
def _shipped_files() -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in sorted(RULES.glob("*/*.yaml"))}
