"""Keep slow results between runs. The cache may be absent, read-only or corrupt: that only costs time."""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import is_dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, TypeVar, cast

from checker.sources.files import CONFINEMENT
from checker.sources.resources import GRAMMARS, PACKAGE

T = TypeVar("T")

_DIGEST_BYTES = 32
_KEPT_ENTRIES = 100
# The libraries whose work is kept, by the name that is imported and the name that is installed.
_LIBRARIES = {"fluids": "fluids", "pint": "pint", "lark": "lark", "yaml": "pyyaml", "jsonschema": "jsonschema"}


def cached(name: str, content: Iterable[bytes], build: Callable[[], T], *, is_users: bool = False) -> T:
    """What `build` returns, which must depend only on `content`, this package's code and its libraries.

    What `is_users` own is kept in the page's temporary folder, while the page is at work.
    """
    key = hashlib.sha256(_code_digest())
    for part in content:
        key.update(hashlib.sha256(part).digest())
    entry = f"{name}-{key.hexdigest()[:32]}"
    with suppress(Exception):
        stored = (_folder(is_users=is_users) / entry).read_bytes()
        body = stored[_DIGEST_BYTES:]
        if hashlib.sha256(key.digest() + body).digest() == stored[:_DIGEST_BYTES]:
            return cast(T, _DataOnly(io.BytesIO(body)).load())
    result = build()
    with suppress(OSError, RuntimeError):
        body = pickle.dumps(result)
        _store(_folder(is_users=is_users) / entry, hashlib.sha256(key.digest() + body).digest() + body)
    return result


class _DataOnly(pickle.Unpickler):
    """Rebuilds this package's own records and nothing else, so a planted entry cannot run code."""

    def find_class(self, module: str, name: str) -> Any:
        if module.startswith("checker.") and "." not in name:
            found = super().find_class(module, name)
            if (is_dataclass(found) or hasattr(found, "_fields")) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")


def _store(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    draft = path.with_suffix(f".{os.getpid()}")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    finally:
        # Windows does not replace an entry that another run is reading.
        draft.unlink(missing_ok=True)
    entries = sorted(path.parent.glob("*-" + "[0-9a-f]" * 32), key=lambda entry: entry.stat().st_mtime)
    for old in entries[:-_KEPT_ENTRIES]:
        old.unlink()


def _folder(*, is_users: bool) -> Path:
    if is_users and (confinement := CONFINEMENT.get()):
        return confinement.cache
    if chosen := os.environ.get("ACOUSTILINT_CACHE"):
        return Path(chosen)
    # Importing platformdirs for these three cases would take a twentieth of a short run.
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    stated = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(stated or Path.home() / usual) / "acoustilint"


@cache
def _code_digest() -> bytes:
    sources = list(GRAMMARS.iterdir())
    for subpackage in ("sources", "quantities", "language", "rulesets"):
        sources += (PACKAGE / subpackage).glob("*.*")
    digest = hashlib.sha256(sys.version.encode())
    for source in sorted(sources):
        digest.update(source.read_bytes())
    for module, distribution in _LIBRARIES.items():
        with suppress(OSError, ValueError, ImportError):
            digest.update(_release_of(module, distribution))
    return digest.digest()


def _release_of(module: str, distribution: str) -> bytes:
    """What tells one release of a library from another. Importing it, or importlib.metadata, would be slow."""
    spec = find_spec(module)
    if spec is None or spec.origin is None:
        return b""
    head = Path(spec.origin)
    # An installer leaves a folder such as pint-0.25.dist-info. Without one, the version is in the head file.
    records = [name for name in _names_in(head.parent.parent) if name.lower().startswith(f"{distribution}-")]
    return " ".join(records).encode() + head.read_bytes()


@cache
def _names_in(folder: Path) -> list[str]:
    return sorted(entry.name for entry in os.scandir(folder))
