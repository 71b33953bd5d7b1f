"""What git knows of the files below the working folder."""

import os
import subprocess
from pathlib import Path

from checker.sources.paths import repository_root
from checker.sources.problems import input_error

_DELETIONS = ("diff", "-z", "--name-only", "--diff-filter=D", "--no-renames", "--no-ext-diff", "--relative")


def tracked_files() -> list[Path]:
    return _paths(_git("ls-files", "-z", "--recurse-submodules") or b"")


def deleted_files() -> list[Path]:
    """pre-commit never names these. Raises InputError if there may be some, but git cannot say."""
    staged = _git(*_DELETIONS, "--cached")
    if staged is None and (os.environ.get("PRE_COMMIT") or (repository_root(Path()) and _git("--version"))):
        raise input_error("git cannot say which files were deleted; 'git status' may show why", code="usage")
    return _paths((staged or b"") + _deleted_between_refs())


def _deleted_between_refs() -> bytes:
    """pre-commit sets these for --from-ref and --to-ref, and before a push."""
    old, new = os.environ.get("PRE_COMMIT_FROM_REF"), os.environ.get("PRE_COMMIT_TO_REF")
    if not (old and new):
        return b""
    # As pre-commit does: from where the branches part or, if a shallow clone lacks that, from one to the other.
    for dots in ("...", ".."):
        if (names := _git(*_DELETIONS, "--end-of-options", f"{old}{dots}{new}", "--")) is not None:
            return names
    raise input_error(f"git cannot say which files were deleted from {old} to {new}; fetch both", code="usage")


def was_tracked(path: Path) -> bool:
    """Whether the index or any commit has had a file or a folder of this name."""
    in_index = _git("ls-files", "--", str(path))
    return bool(in_index or _git("rev-list", "--all", "--full-history", "--max-count=1", "--", str(path)))


def _git(*arguments: str) -> bytes | None:
    """What the command prints, or None if it fails or there is no git."""
    command = ["git", "--literal-pathspecs", *arguments]
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except (OSError, ValueError):
        return None
    return None if done.returncode else done.stdout


def _paths(names: bytes) -> list[Path]:
    return [Path(os.fsdecode(name)) for name in names.split(b"\0") if name]
