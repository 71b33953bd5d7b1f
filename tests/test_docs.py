"""Everything that the README and the manual show is run. A command ends with `# exits with N` unless it passes."""

import re
import shlex
import shutil

import pytest

from tests.manual import PAGES, blocks, expected_status
from tests.samples import ROOT


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, language)], ids=lambda p: p.stem)


@pytest.fixture
def specimens(folder):
    shutil.copytree(ROOT / "specimens", folder / "specimens")


@pages_with("sh")
@pytest.mark.usefixtures("specimens")
def test_commands(page, run):
    """Those that install something are run by .ci/run and tests/packaging."""
    for line in (line for block in blocks(page, "sh") for line in block.splitlines()):
        program, *arguments = shlex.split(line, comments=True)
        if not line.startswith("python3 -m venv "):
            assert (program, run(*arguments).status) == ("acoustilint", expected_status(line)), line


@pages_with("python")
@pytest.mark.usefixtures("specimens")
def test_python(page, capsys):
    for block in blocks(page, "python"):
        exec(block, {})
    assert "cladding mass 2.7 kg/m² is below 7.8 kg/m²" in capsys.readouterr().out


@pytest.mark.usefixtures("specimens")
def test_the_readme_shows_real_output(run):
    shown = blocks(ROOT / "README.md", "text")[0].removeprefix("...\n")
    assert run("check", "specimens/gas-plant").out.endswith(shown)


def test_the_sample_specification_can_be_checked(write, run):
    document = write("a.yaml", blocks(ROOT / "docs/specifications.md", "yaml")[0])
    assert run("check", document).status == 0


def test_the_tutorials_ruleset_passes_its_examples(write, run):
    ruleset = write("supplement.yaml", blocks(ROOT / "docs/company-rules.md", "yaml")[0])
    assert run("rules", "test", ruleset).status == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: f"{page.parent.name}/{page.stem}")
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
