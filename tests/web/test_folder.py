"""What a tab may read of FOLDER and beyond it, and what it writes there. All data is synthetic."""

import os
import re
import shutil
from pathlib import Path

import pytest

from checker.sources import limits
from checker.sources.problems import InputError
from checker.sources.yaml_files import read_text
from tests.samples import SPECIMENS, row, spec_text, table
from tests.systems import not_on_windows
from tests.web.tabs import Tab

SECRET = "SECRET-7"
SPECTRUM = "Hz,dB\n" + "".join(f"{band},90\n" for band in (125, 250, 500, 1000, 2000, 4000, 8000))
LIST = ("a.csv", table(row("L-1")))
LAB = "kind: insertion-loss-test\n"
# Each way in which a file names another: the file that it names, its content, and what is dropped.
WAYS = {
    "spectrum": ("x.csv", SPECTRUM, [("a.yaml", spec_text({"noise": {"spectrum": "WHERE/x.csv"}}))]),
    "spectra": ("x.csv", SPECTRUM, [("a.yaml", LAB + "measurements: {bare: 'WHERE/*.csv'}")]),
    "evidence": ("x.yaml", LAB, [("a.yaml", spec_text({"tested": {"file": "WHERE/x.yaml"}}))]),
    "picture": ("x.svg", "<svg/>", [("a.yaml", LAB + "report: {room_sketch: 'WHERE/x.svg'}")]),
    "picture or text": ("x.svg", "<svg/>", [("a.yaml", LAB + "report: {certificate: 'WHERE/x.svg'}")]),
    "standard": ("x.yaml", "ruleset: x", [("a.yaml", spec_text({}, standard="WHERE/x.yaml"))]),
    "ruleset": ("x.yaml", "ruleset: x", [LIST, ("acoustilint.yaml", "ruleset: 'WHERE/x.yaml'")]),
    "extends": ("x.yaml", "ruleset: x", [LIST, ("r.yaml", "ruleset: r\nextends: 'WHERE/x.yaml'")]),
    "systems": ("x.yaml", "systems: {}", [LIST, ("acoustilint.yaml", "systems: ['WHERE/x.yaml']")]),
    "baseline": ("x.json", "{}", [LIST, ("acoustilint.yaml", "baseline: 'WHERE/x.json'")]),
    "files": ("x.csv", table(row(SECRET)), [("acoustilint.yaml", "files: ['WHERE/x.csv']")]),
    "pattern": ("x.csv", table(row(SECRET)), [("acoustilint.yaml", "files: ['WHERE/*.csv']")]),
    "models": ("x.pcf", "ISOGEN-FILES", [LIST, ("acoustilint.yaml", "models: {files: ['WHERE']}")]),
    "subfolder": ("x.csv", table(row(SECRET)), [("acoustilint.yaml", "files: ['WHERE']")]),
}


def drop_naming(tab, way, folder, where):
    name, content, files = WAYS[way]
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(content)
    tab.drop(*((file, text.replace("WHERE", where)) for file, text in files))


def assert_out_of_reach(tab):
    assert tab.verdict[0] == "error"
    assert "out of reach: the page reads only the dropped files and those in the served folder" in tab.text("findings")
    assert SECRET not in tab.text("lines")
    assert not tab.workspace.confinement.copies


@pytest.mark.parametrize(("way", "is_absolute"), [*((way, True) for way in WAYS), ("files", False), ("extends", False)])
def test_a_file_outside_cannot_be_named(tab, tmp_path, way, is_absolute):
    outside = tmp_path / "outside"
    drop_naming(tab, way, outside, outside.as_posix() if is_absolute else "../../../outside")
    assert_out_of_reach(tab)


@not_on_windows
@pytest.mark.parametrize("way", ["spectra", "picture or text", "files", "pattern", "subfolder", "models"])
@pytest.mark.parametrize("linked", ["folder", "file"])
def test_a_link_does_not_lead_out_of_the_folder(tab, tmp_path, served, way, linked):
    if linked == "folder":
        (served / "sub").symlink_to(tmp_path / "outside")
    else:
        (served / "sub").mkdir()
        (served / "sub" / WAYS[way][0]).symlink_to(tmp_path / "outside" / WAYS[way][0])
    drop_naming(tab, way, tmp_path / "outside", "sub")
    assert_out_of_reach(tab)


@pytest.mark.parametrize("way", WAYS)
def test_a_file_in_the_folder_can_be_named(tab, served, way):
    drop_naming(tab, way, served / "sub", "sub")
    assert "out of reach" not in tab.text("findings")
    assert list(tab.workspace.confinement.copies) == [f"sub/{WAYS[way][0]}"]


def test_a_file_in_the_folder_can_be_named_by_its_whole_path(tab, served):
    drop_naming(tab, "files", served / "sub", (served / "sub").as_posix())
    assert tab.verdict == ("pass", "1 line: 1 pass.")


def test_another_tab_is_out_of_reach_even_if_the_temporary_folder_lies_in_the_served_one(served):
    ours, theirs = Tab(served / "temporary", served), Tab(served / "temporary", served)
    theirs.drop(("x.csv", table(row(SECRET))))
    for name in (f"../../{theirs.path.name}/project/x.csv", (theirs.path / "project/x.csv").as_posix(), "**/x.csv"):
        ours.drop(("acoustilint.yaml", f"files: ['{name}']"))
        assert_out_of_reach(ours)


def test_without_a_folder_only_dropped_files_can_be_named(folder):
    (folder / "x.csv").write_text(table(row(SECRET)))
    tab = Tab(folder.resolve() / "temporary")
    tab.drop(("acoustilint.yaml", f"files: ['{folder.as_posix()}/x.csv']"))
    assert "the page reads only the dropped files ·" in tab.text("findings")


def test_a_reader_that_forgot_to_ask_is_still_refused(tab, tmp_path):
    (tmp_path / "x.yaml").write_text(SECRET)
    with pytest.raises(InputError, match="out of reach"):
        tab.workspace.run(lambda: read_text(tmp_path / "x.yaml"))
    assert read_text(tmp_path / "x.yaml") == SECRET


def test_no_project_file_above_the_temporary_folder_applies(tab, tmp_path):
    waiver = "waivers: [{rule: porous-thickness, subjects: '*', reason: planted}]"
    for above in (tmp_path, tab.path.parent, tab.path):
        (above / "acoustilint.yaml").write_text(waiver)
    tab.drop(("a.csv", table(row("L-1", thickness="40"))))
    tab.do("remove", file="acoustilint.yaml")
    assert tab.verdict[0] == "fail"


def test_nothing_that_is_made_from_an_upload_goes_into_the_users_cache(tab):
    tab.drop(LIST, ("r.yaml", f"ruleset: r\ntitle: {SECRET}\n"))
    assert tab.verdict[0] == "pass"
    assert [path for path in (tab.path.parent / "cache").iterdir() if SECRET.encode() in path.read_bytes()]
    assert not [
        path for path in Path(os.environ["ACOUSTILINT_CACHE"]).glob("ruleset-*") if SECRET.encode() in path.read_bytes()
    ]


def test_an_action_cannot_name_a_file_outside(tab, tmp_path):
    (tmp_path / "x.yaml").write_text("title: theirs\n")
    for name in ("../../../x.yaml", str(tmp_path / "x.yaml")):
        assert "out of reach" in tab.refusal("choose", file=name)
        assert "out of reach" in tab.refusal("put", file=name, steps=["title"], text="ours")
    assert (tmp_path / "x.yaml").read_text() == "title: theirs\n"


def test_a_pattern_takes_no_more_than_the_limit(tab, served, monkeypatch):
    monkeypatch.setattr(limits, "PAGE_FILES", 2)
    for name in "abc":
        (served / f"{name}.csv").write_text(table(row("L-1")))
    tab.drop(("acoustilint.yaml", "files: ['*.csv']"))
    assert "This names more than the limit of 2 files" in tab.text("findings")


def test_the_verdict_follows_the_files_of_the_folder(tab, served):
    (served / "a.csv").write_text(table(row("L-1")))
    (served / "acoustilint.yaml").write_text("files: ['*.csv']")
    tab.do("open_project")
    assert tab.verdict == ("pass", "1 line: 1 pass.")
    stamp = tab.ask("watch")
    assert tab.ask("watch") == stamp
    (served / "a.csv").write_text(table(row("L-1", thickness="9")))
    assert tab.ask("watch") != stamp
    assert tab.verdict == ("fail", "1 line: 1 fail.")
    (served / "b.csv").write_text(table(row("L-2")))
    assert tab.verdict == ("fail", "2 lines: 1 pass, 1 fail.")


def test_a_project_that_lists_no_files_stands_for_its_folder(tab, served):
    (served / "sub").mkdir()
    (served / "sub/a.csv").write_text(table(row("L-1", thickness="40")))
    (served / "acoustilint.yaml").write_text("title: Ours")
    tab.do("open_project")
    assert tab.verdict == ("fail", "1 line: 1 fail.")


def test_a_dropped_list_is_compared_with_its_namesake_in_the_folder(tab, served):
    (served / "a.csv").write_text(table(row("L-1")))
    tab.drop(("a.csv", table(row("L-1", thickness="40"))))
    assert "The new revision is worse." in tab.text("changes")


def test_saving_asks_before_it_replaces_and_says_what_the_folder_lacks(tab, served):
    saved = served / "acoustilint.yaml"
    tab.drop(LIST)
    assert list(served.iterdir()) == []
    tab.do("save")
    assert saved.read_text() == "files: [a.csv]\n"
    assert "The folder lacks these files, or has other versions of them: a.csv." in tab.text("reports")
    tab.do("put", steps=["title"], text="Ours")
    question = tab.html(**tab.do("save"))
    assert saved.read_text() == "files: [a.csv]\n"
    consent = re.search(r'"replace": "(\w+)"', question)[1]
    saved.write_text("title: Changed meanwhile\n")
    question = tab.html(**tab.do("save", replace=consent))
    assert saved.read_text() == "title: Changed meanwhile\n"
    tab.do("save", replace=re.search(r'"replace": "(\w+)"', question)[1])
    assert saved.read_text() == "files: [a.csv]\ntitle: Ours\n"
    assert list(served.iterdir()) == [saved]


def test_a_form_changes_only_the_tabs_copy_of_a_document(tab, served):
    original = shutil.copy(SPECIMENS / "insertion-loss-lab/before-test.yaml", served / "rig.yaml").read_bytes()
    tab.do("choose", file="rig.yaml")
    assert tab.verdict[0] == "pass"
    tab.do("put", file="rig.yaml", steps=["pipe", "length"], text="1", unit="m")
    assert tab.verdict[0] == "fail"
    assert (served / "rig.yaml").read_bytes() == original
    assert "Download rig.yaml" in tab.text("reports")
