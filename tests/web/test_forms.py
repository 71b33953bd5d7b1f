"""Documents as forms, and worksheets. All data is synthetic."""

import re

import pytest
import yaml

import checker
from checker.rulesets.loading import default_rulesets
from tests.samples import SPECIMENS

LAB = SPECIMENS / "insertion-loss-lab"
TEST = "insertion-loss-test.yaml"
OCTAVES = [125, 250, 500, 1000, 2000, 4000, 8000]


def field(tab, file, name):
    return re.search(rf'data-name="{name}".*?</form>', tab.html("document", file=file), re.DOTALL)[0]


def document(tab, file=TEST):
    return yaml.load(tab.download("file", file=file)[1], yaml.BaseLoader)


@pytest.mark.parametrize("kind", default_rulesets())
def test_each_kind_has_a_form_that_starts_empty(tab, kind):
    assert 'class="field' in tab.html(**tab.do("new_document", kind=kind))
    assert not re.search(r'name="text"[^>]* value="(?!1")[^"]', tab.html("document", file=f"{kind}.yaml"))


def test_a_users_own_kind_has_a_form(tab):
    tab.drop(SPECIMENS / "handrails/rules.yaml")
    (kind,) = yaml.safe_load((SPECIMENS / "handrails/rules.yaml").read_text())["kinds"]
    assert f'"kind": "{kind}"' in tab.html("forms")
    file = tab.do("new_document", kind=kind)["file"]
    assert '<option selected value="mm">' in field(tab, file, "height")


def test_a_set_up_is_checked_as_it_is_filled_in(tab):
    tab.do("new_document", kind="insertion-loss-test")
    assert "Missing" in field(tab, TEST, "pipe.length")
    tab.do("put", file=TEST, steps=["pipe", "length"], text="1", unit="m")
    assert 'class="remark fail"' in field(tab, TEST, "pipe.length")
    tab.do("put", file=TEST, steps=["pipe", "length"], text="", unit="m")
    assert document(tab) == {"kind": "insertion-loss-test"}


def test_meter_files_that_are_dropped_on_a_field_are_read_for_it_and_are_no_lists(tab):
    tab.do("new_document", kind="insertion-loss-test")
    files = [(f"pos{at}.csv", (LAB / "bare.csv").read_text()) for at in (1, 2)]
    tab.do("attach", file=TEST, steps=["measurements", "bare", 0], uploads=tab.uploads(files))
    assert document(tab)["measurements"] == {"bare": ["pos1.csv", "pos2.csv"]}
    assert tab.verdict == ("incomplete", "1 test: 1 incomplete.")
    assert "<svg" in tab.html("document", file=TEST)


@pytest.mark.parametrize(
    ("text", "details", "stated"),
    [
        ("1\t2\t3\t4\t5\t6\t7,5", {}, dict(zip(map(str, OCTAVES), [*"123456", "7,5"], strict=True))),
        ("125: 3; 250: 4", {"unit": "dB"}, {"125": "3", "250": "4", "unit": "dB"}),
        ("14", {}, "14 dB"),
        ("a b.csv", {"column": "B; C", "row": ""}, {"file": "a b.csv", "column": ["B", "C"]}),
        ("1 2 3", {}, "1 2 3"),
    ],
)
def test_what_is_typed_for_a_spectrum(tab, text, details, stated):
    tab.do("new_document", kind="insertion-loss-test")
    tab.do("put_spectrum", file=TEST, steps=["flanking_margin"], bands=OCTAVES, single="dB", text=text, **details)
    assert document(tab)["flanking_margin"] == stated


def test_parts_are_added_and_removed(tab):
    file = tab.do("new_document", kind="waste-water-test")["file"]
    for _ in range(2):
        tab.do("add_item", file=file, steps=["runs"], with_id=True)
    tab.do("put", file=file, steps=["runs", 1, "flow_rate"], text="2", unit="l/s")
    tab.do("remove_item", file=file, steps=["runs", 0])
    assert document(tab, file)["runs"] == [{"id": "2", "flow_rate": "2 l/s"}]


@pytest.mark.parametrize("document_first", [True, False])
def test_a_test_and_its_meter_files_may_be_dropped_without_their_folders(tab, document_first):
    text = (LAB / "after-test.yaml").read_text(encoding="utf-8").replace("bare.csv", "spectra/bare.csv")
    drops = [[("t.yaml", text)], [path for path in LAB.iterdir() if path.suffix != ".yaml"]]
    for files in drops if document_first else drops[::-1]:
        tab.drop(*files)
    assert tab.verdict == ("pass", "1 test: 1 pass.")
    assert tab.project == "files: [t.yaml]\n"


def test_one_dropped_file_never_stands_for_two(tab):
    text = "kind: insertion-loss-test\nmeasurements: {bare: a/bare.csv, insulated: b/bare.csv}"
    tab.drop(("t.yaml", text), LAB / "bare.csv")
    assert "cannot stand for both a/bare.csv and b/bare.csv" in tab.text("findings")


def test_classify_gives_what_the_api_gives_with_a_plot_for_each_class(tab):
    inputs = {"spectrum": "-4 3 12 22 30 36 42", "size": "DN300"}
    tab.do("remember", form="worksheet classify", **inputs)
    # Against Table 1, it lacks 1 dB at 250 Hz for C2.
    assert checker.classify(**inputs).values["classes_met"].value == ["A2", "B2"]
    assert "Classes met by test A2, B2" in tab.text("worksheet", name="classify")
    assert tab.html("worksheet", name="classify").count("<figure>") == 3


def test_select_says_what_is_lacking_and_puts_an_error_beside_its_field(tab):
    tab.do("remember", form="worksheet select", size="DN200", source="control valve", level="100")
    assert "The limit must be given." in tab.text("worksheet", name="select")
    tab.do("remember", form="worksheet select", limit="quiet")
    assert re.search(r'name="limit"[^>]*aria-invalid', tab.html("worksheet", name="select"))
    tab.do("remember", form="worksheet select", limit="85")
    assert tab.html("worksheet", name="select").count("<figure>") == 3
