"""Every command that the manual shows means the same in sh, cmd and PowerShell."""

import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tests.manual import PAGES, blocks
from tests.samples import ROOT, spec_text
from tests.systems import only_on_windows

# PowerShell splits a bare word at a comma, and one that starts with a single dash at a dot or a colon.
BARE = r"(?:--)?[\w.][\w./:=-]*|-\w+"
# In double quotes, some shell acts on each of these. None of them gets a double quote through all three.
QUOTED = r'"[^"$`%!\\]+"'
COMMAND = re.compile(rf"acoustilint(?: +(?:{BARE}|{QUOTED}))*(?: +# [\w ]+)?")


def commands_of(page):
    """Those in blocks, and those in running text. Commands that install have a form for each system."""
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    inline = re.findall(r"`(acoustilint [^`]+)`", page.read_text(encoding="utf-8"))
    return [line for line in lines if not line.startswith("python3 -m venv ")] + [" ".join(c.split()) for c in inline]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: f"{page.parent.name}/{page.stem}")
def test_quoting(page):
    advice = "use double quotes round an argument, single quotes within it, and no inch mark in an id"
    assert [command for command in commands_of(page) if not COMMAND.fullmatch(command)] == [], advice


@pytest.mark.parametrize(
    "words", ["'1 mm'", '"6\\"-PG"', "a,b", "f(x)", "{a}", '"$a"', '"5 %"', "-3.5", "@a", "a && b"]
)
def test_what_a_shell_would_misread_is_caught(words):
    assert not COMMAND.fullmatch(f"acoustilint calc {words}")


@only_on_windows
def test_cmd_gives_the_same_arguments_as_sh(folder):
    commands = [command.partition(" # ")[0] for page in PAGES for command in commands_of(page) if '"' in command]
    Path("show.py").write_text("import json, sys; print(json.dumps(sys.argv[1:]))")
    lines = "".join(f'@"{sys.executable}" show.py {command}\n' for command in commands if command.isascii())
    Path("all.bat").write_text(lines)
    done = subprocess.run(["cmd", "/c", "all.bat"], stdin=subprocess.DEVNULL, capture_output=True, check=True)
    assert list(map(json.loads, done.stdout.splitlines())) == [shlex.split(one) for one in commands if one.isascii()]


@only_on_windows
def test_a_comment_that_cmd_hands_on_is_no_argument(write, run):
    assert run("check", write("a.yaml", spec_text({})), "#", "exits", "with", "0").status == 0
    write("#", "")
    assert run("check", "--changed", "#", write("b.yaml", spec_text({"seal": {"width": "4 mm"}}))).status == 1


def test_the_readmes_commands_have_a_windows_form():
    readme = ROOT / "README.md"
    usual = [block.partition("  #")[0].strip() for block in blocks(readme, "sh") if block.startswith("python3 ")]
    expected = [one.replace("python3", "py").replace(".venv/bin/", ".venv\\Scripts\\").split(" && ") for one in usual]
    assert len(expected) == 2
    assert [block.splitlines() for block in blocks(readme, "bat")] == expected


def test_explain_finds_an_id_without_its_inch_mark(write, run):
    path = write("a.yaml", spec_text({"id": '6"-A'}, {"id": '8"-B'}, {"id": "8-B", "seal": {"width": "4 mm"}}))
    assert run("explain", path, "6-A").out == run("explain", path, '6"-A').out
    assert "seal width 4 mm" in run("explain", path, "8-B").out
    assert run("explain", path, "6-B").status == 2
