"""Start a second Python process, for work that may have to be ended from outside."""

import subprocess
import sys
from pathlib import Path

# On Windows, a program that has no console would otherwise flash one.
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
NO_INTERPRETER = "this Python is part of another program, and has no interpreter to run it"


def interpreter() -> str | None:
    """Where Python is embedded, sys.executable is empty or is the program around it, which must not be started."""
    if getattr(sys, "frozen", False):
        return None
    if "python" in Path(sys.executable or "").name.lower():
        return sys.executable
    name = "python.exe" if sys.platform == "win32" else f"bin/python3.{sys.version_info.minor}"
    programs = (Path(prefix, name) for prefix in (sys.exec_prefix, sys.base_exec_prefix) if prefix)
    return next((str(program) for program in programs if program.is_file()), None)
