"""Where the shipped rulesets, grammars and specimens are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent

# The wheel carries them inside the package; a checkout keeps them beside it.
_HOME = PACKAGE if (PACKAGE / "grammars").is_dir() else PACKAGE.parent
RULES = _HOME / "rules"
GRAMMARS = _HOME / "grammars"
SPECIMENS = _HOME / "specimens"
