"""Everything that the README and the manual show is run. CONTRIBUTING.md gives the conventions for their blocks."""

import re
import shlex
import shutil
from importlib import import_module
from operator import attrgetter
from typing import get_args

import pytest

from checker.sources.problems import Code
from tests.manual import PAGES, blocks, expected_status
from tests.samples import ROOT
from tests.systems import with_slashes

BLOCK = re.compile(
    r"(?:Save this as `(?P<file>[^`]+)`:\n\n)?^```(?P<language>\w*)\n(?P<text>.*?)^```", re.DOTALL | re.MULTILINE
)
RUNNABLE = [page for page in PAGES if any(blocks(page, language) for language in ("sh", "python", "text"))]


def run_command(line, run):
    """What it prints. Steps that install something are left to .ci/run and tests/packaging."""
    program, *arguments = shlex.split(line.rpartition(" && ")[2], comments=True)
    if line.startswith("python3 -m venv ") and not program.endswith("acoustilint"):
        return None
    assert program in ("acoustilint", ".venv/bin/acoustilint")
    outcome = run(*arguments)
    assert outcome.status == expected_status(line), line
    return outcome.out + outcome.err


def assert_shows(shown, output):
    """A line of three dots stands for any number of lines."""
    assert output is not None, f"no command comes before this output:\n{shown}"
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(f"{line}\n") for line in shown.splitlines())
    assert re.fullmatch(pattern, with_slashes(output).rstrip("\n") + "\n"), (
        f"the page shows:\n{shown}\nbut the output is:\n{output}"
    )


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.stem)
def test_examples_run_and_print_what_the_page_shows(page, folder, write, run, capsys):
    shutil.copytree(ROOT / "specimens", folder / "specimens")
    output, variables = None, {}
    for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
        if block["file"]:
            write(block["file"], block["text"])
        elif block["language"] == "sh":
            for line in block["text"].splitlines():
                output = run_command(line, run)
        elif block["language"] == "python":
            exec(block["text"], variables)
            output = capsys.readouterr().out
        elif block["language"] == "text":
            assert_shows(block["text"], output)


@pytest.mark.parametrize("name", ["architecture.md", "glossary.md"])
def test_the_code_that_a_page_names_exists(name):
    text = (ROOT / "docs" / name).read_text(encoding="utf-8")
    members = re.findall(r"`([\w.]+)`\s+in\s+`([\w/]+)\.py`", text)
    assert members
    for member, file in members:
        module = import_module(f"checker.{file.replace('/', '.')}")
        assert attrgetter(member)(module).__module__ == module.__name__
    assert [file for file in re.findall(r"`([\w/]+\.py)`", text) if not (ROOT / "checker" / file).exists()] == []


def test_every_error_code_is_explained():
    page = (ROOT / "docs/output.md").read_text(encoding="utf-8")
    table = page.partition("| Code | Meaning |")[2].partition("\n\n")[0]
    assert re.findall(r"^\| `([\w-]+)`", table, re.MULTILINE) == list(get_args(Code))


def test_the_sample_specification_can_be_checked(write, run):
    document = write("a.yaml", blocks(ROOT / "docs/specifications.md", "yaml")[0])
    assert run("check", document).status == 0


def test_the_tutorials_ruleset_passes_its_examples(write, run):
    ruleset = write("supplement.yaml", blocks(ROOT / "docs/company-rules.md", "yaml")[0])
    assert run("rules", "test", ruleset).status == 0


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CONTRIBUTING.md"], ids=lambda page: f"{page.parent.name}/{page.stem}")
def test_links_lead_somewhere(page):
    def leads_somewhere(name, _, anchor):
        target = page.parent / name if name else page
        if not target.exists() or not anchor:
            return target.exists()
        headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
        return anchor in (re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings)

    links = re.findall(r"\]\(([^): ]+)\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not leads_somewhere(*link.partition("#"))] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"(docs/{page.name})" not in readme] == []
