"""What the pre-commit hook checks. tests/packaging runs it under the real pre-commit."""

from pathlib import Path

import pytest

from checker.readers.forms.layout import FIRST_SHEET
from tests.samples import SPECIMENS, row, save_workbook, spec_text, table
from tests.systems import commit_all, git, needs_git, not_on_windows


@pytest.fixture
def changed(write, run):
    write("plant/acoustilint.yaml", "files: [a.csv, b.csv]\nsystems: [systems.yaml]\nruleset: ../site.yaml")
    write("plant/systems.yaml", "kind: insulation-spec\nsystems: {s: {}}")
    write("plant/a.csv", table(row("a")))
    write("plant/b.csv", table(row("b")))
    write("site.yaml", "ruleset: site\nextends: base.yaml")
    write("base.yaml", "ruleset: base\nextends: iso-15665:2003")
    for path in (SPECIMENS / "insertion-loss-lab").iterdir():
        write(f"lab/{path.name}", path.read_text(encoding="utf-8"))
    write("alone.yaml", spec_text({"id": "alone"}))
    write("deploy.yaml", "kind: Deployment\nreplicas: [")
    write("prices.csv", "item,price\nbolt,3\n")

    def changed(*paths):
        outcome = run("check", "--changed", *paths, "--format", "json")
        return outcome.status, sorted(subject["id"] for subject in outcome.json["subjects"])

    return changed


@pytest.mark.parametrize(
    ("paths", "subjects"),
    [
        ([], []),
        (["deploy.yaml", "prices.csv"], []),
        (["alone.yaml"], ["alone"]),
        (["plant/a.csv"], ["a"]),
        (["plant/systems.yaml"], ["a", "b"]),
        (["plant/acoustilint.yaml"], ["a", "b"]),
        (["base.yaml"], ["a", "b"]),
        (["lab/bare.csv"], ['16"-PG-2101', "IL-0562"]),
    ],
)
def test_what_a_change_affects(changed, paths, subjects):
    assert changed(*paths) == (0, subjects)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("new.yaml", "kind: insulation-spec\nlines: [{id: a"),
        ("new.yaml", "kind: insulation-spce\nlines: []"),
        ("new.yaml", "lines:\n  - id: a\n    class: A"),
        ("new.json", '{"kind": "waste-water-test", '),
        ("plant/b.csv", "something,else\n1,2\n"),
        ("plant/acoustilint.yaml", "files: ["),
        ("base.yaml", "ruleset: base\nextends: ["),
    ],
)
def test_a_broken_design_file_is_not_unrelated(changed, write, name, text):
    assert changed(write(name, text))[0] == 2


@pytest.mark.parametrize(
    ("name", "subjects"),
    [
        ("plant/*.csv", ["a", "b"]),
        ("PLANT\\A*.CSV", ["a"]),
        ("Plant/A.CSV", ["a"]),
        ("plant", ["a", "b"]),
        ("lab/b?re.*", ['16"-PG-2101', "IL-0562"]),
    ],
)
def test_a_pattern_a_folder_or_another_letter_case(changed, name, subjects):
    assert changed(name) == (0, subjects)


def test_a_folder_affects_what_rests_on_its_files(changed, write):
    write("rules/base.yaml", "ruleset: base\nextends: iso-15665:2003")
    write("site.yaml", "ruleset: site\nextends: rules/base.yaml")
    assert changed("rules") == (0, ["a", "b"])


@pytest.mark.parametrize("name", ["plant/c.csv", "plnat", "plant/*.xlsx", "notes.docx"])
def test_a_name_that_stands_for_nothing_is_an_error(changed, run, name):
    outcome = run("check", "--changed", name, "alone.yaml")
    assert outcome.status == 2
    assert "git knows of no deleted file of this name" in outcome.out
    assert "1 pass" in outcome.out


@pytest.mark.parametrize("spelling", ["../SITE.Yaml", "..\\site.yaml", '"../\\u0073ite.yaml" # site.yaml'])
def test_a_file_that_is_named_in_another_spelling(changed, write, spelling):
    """Where the other letter case is no file, the project is at least found to be faulty."""
    write("plant/acoustilint.yaml", f"files: [a.csv]\nruleset: {spelling}")
    write("site.yaml", "ruleset: site\nextends: [")
    assert changed("site.yaml")[0] == 2


@pytest.mark.parametrize("title", ["B: issued for review, as site.yaml", "B:/site.yaml", "NUL", "//x/site.yaml"])
def test_a_value_that_only_looks_like_a_path(changed, write, title):
    write("notes.yaml", f'title: "{title}"\nsee: site.yaml.old')
    assert changed("site.yaml") == (0, ["a", "b"])


def test_a_file_that_a_spectrums_pattern_stands_for(changed, write):
    document = Path("lab/after-test.yaml")
    write(document, document.read_text(encoding="utf-8").replace("bare.csv", "BA*.csv"))
    assert "IL-0562" in changed("lab/bare.csv")[1]
    assert changed(write("lab/notes.csv", "item,price\nbolt,3\n")) == (0, [])
    assert changed(write("bare.csv", "item,price\nbolt,3\n")) == (0, [])


def test_a_waiver_for_every_subject_names_no_file(changed, write):
    write("plant/acoustilint.yaml", "waivers: [{rule: seal-width, subjects: ['*'], reason: Agreed}]")
    assert changed("plant/a.csv") == (0, ["a"])


def test_a_file_that_a_workbook_form_names(changed, write):
    rows = ["Field,Value", "kind,insertion-loss-test", "id,T-1", "measurements.bare,levels/bare.csv"]
    save_workbook("form.xlsx", **{FIRST_SHEET: (rows, [])})
    assert changed(write("levels/other.csv", "item,price\nbolt,3\n")) == (0, [])
    assert changed(write("levels/bare.csv", "item,price\nbolt,3\n")) == (2, ["T-1"])


def test_a_file_that_another_folders_project_lists(changed, write):
    write("plant/acoustilint.yaml", "files: [a.csv, ../prices.csv]")
    assert changed("prices.csv")[0] == 2


@pytest.mark.parametrize("flag", ["--ruleset", "--baseline"])
def test_a_file_that_holds_for_the_whole_run(changed, run, flag):
    run("check", "alone.yaml", "--write-baseline", "known.json")
    name, cause = {"--ruleset": ("site.yaml", "base.yaml"), "--baseline": ("known.json", "known.json")}[flag]
    assert "alone" in changed(cause, flag, name)[1]


@pytest.mark.parametrize("name", ["-notes.yaml", "--select=none.yaml", "-o.yaml"])
def test_a_name_that_starts_with_a_dash(changed, write, name):
    assert changed(write(name, "to do: nothing")) == (0, [])
    assert changed("--allow-incomplete", write(name, spec_text({"seal": {"width": "4 mm"}}))) == (1, ["L1"])


@pytest.mark.parametrize("name", ["--help", "-h", "--allow-incomplete"])
def test_a_file_with_the_name_of_a_flag_cannot_let_a_commit_pass(write, run, name):
    outcome = run("check", "--changed", write(name, "a slip of the hand"))
    assert outcome.status == 2
    assert "is both a flag and the name of a file here; rename the file" in outcome.err


@pytest.mark.parametrize(
    "text",
    [
        'item,price\n"bolt,3\nnut,4\n',
        '"item,price\nbolt,3\n',
        "item,price\nbolt,\x003\n",
        " \n",
        f"a,b\n1,{'x' * 40_000}\n",
    ],
    ids=["open quote", "open quote in the header", "zero byte", "blank", "long cell"],
)
def test_an_unrelated_malformed_table_is_set_aside(changed, run, text):
    Path("prices.csv").write_text(text, encoding="utf-8")
    assert changed("prices.csv") == (0, [])
    outcome = run("check")
    assert outcome.status == 0
    assert "Not read (malformed, and no list of lines was found in it): prices.csv" in outcome.out
    assert run("check", "prices.csv").status == 2


@pytest.mark.parametrize(
    "content",
    [
        table(row("a"), '"' + row("b")).encode(),
        ('"' + table(row("a"))).encode(),
        ('"Line list, rev. B\n\n' + table(row("a"))).encode(),
        table(row("a")).replace(",", ',"\n', 1).encode(),
        (",,\n" * 600 + table('"' + row("a"))).encode(),
        table(row("a"), row("b\0")).encode(),
        table(row("a"), '"' + row("b")).encode("utf-16"),
        b'"Line\nNo.","Acoustic\nClass","Size, NPS"\na,A,6\n"b,A,6\n',
        b"PK\x03\x04 not the rest of a workbook",
        bytes(range(1, 256)) * 4,
    ],
    ids=[
        "in a row",
        "in the header",
        "in a title",
        "broken header",
        "far down",
        "zero byte",
        "UTF-16",
        "tall header",
        "workbook",
        "binary",
    ],
)
def test_a_malformed_table_that_may_be_a_line_list_is_an_error(changed, content):
    Path("new.csv").write_bytes(content)
    assert changed("new.csv")[0] == 2


@needs_git
class TestInARepository:
    @pytest.fixture(autouse=True)
    def repository(self, changed):
        git("init", "--quiet")
        commit_all()

    def test_deleting_a_listed_file(self, changed):
        git("rm", "plant/b.csv")
        assert changed() == (2, ["a"])

    def test_deleting_what_a_pattern_matches_matters_only_for_the_last(self, changed, write):
        write("plant/acoustilint.yaml", "files: ['*.CSV']")
        commit_all()
        git("rm", "plant/b.csv")
        assert changed() == (0, [])
        git("rm", "plant/a.csv")
        assert changed() == (2, [])

    def test_deleting_an_unrelated_file_or_a_whole_project(self, changed):
        git("rm", "-r", "prices.csv", "plant")
        assert changed() == (0, [])

    def test_a_deleted_file_may_be_named(self, changed):
        git("rm", "prices.csv", "lab/bare.csv")
        commit_all()
        assert changed("prices.csv") == (0, [])
        assert changed("lab/bare.csv")[0] == 2

    @pytest.mark.parametrize("name", ["plant/b.csv", "lab/bare.csv", "base.yaml"])
    def test_a_deletion_between_two_refs(self, changed, monkeypatch, name):
        monkeypatch.setenv("PRE_COMMIT_FROM_REF", commit_all())
        git("rm", name)
        monkeypatch.setenv("PRE_COMMIT_TO_REF", commit_all())
        assert changed()[0] == 2

    def test_refs_that_git_cannot_compare(self, run, monkeypatch):
        monkeypatch.setenv("PRE_COMMIT_FROM_REF", "origin/absent")
        monkeypatch.setenv("PRE_COMMIT_TO_REF", "HEAD")
        outcome = run("check", "--changed")
        assert outcome.status == 2
        assert "git cannot say which files were deleted from origin/absent to HEAD" in outcome.out

    def test_a_repository_that_git_cannot_read(self, changed):
        Path(".git/index").write_text("damaged")
        assert changed("alone.yaml") == (2, ["alone"])

    def test_from_a_folder_below_the_project_file(self, changed, write, monkeypatch):
        monkeypatch.chdir(write("plant/below/notes.yaml", "to do: nothing").parent)
        assert changed("../systems.yaml") == (0, ["a", "b"])

    @not_on_windows
    def test_a_file_that_is_named_through_a_link(self, changed, write):
        Path("current.yaml").symlink_to("base.yaml")
        write("site.yaml", "ruleset: site\nextends: current.yaml")
        commit_all()
        assert changed("base.yaml") == (0, ["a", "b"])
