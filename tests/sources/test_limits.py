import os
import re
import subprocess
import sys

import pytest

import checker
from checker.sources import limits
from tests.samples import ROOT, checked, errors, spec, spec_text

KIND = "kind: insulation-spec\n"
BOMB = "x-0: &a0 [1, 1]\n" + "".join(f"x-{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 30))
LAYERS = f"x-layer: &l {{material: MW}}\ndefaults: {{porous: [{'*l, ' * 5000}]}}\n"
DOCUMENTS = {
    "aliases": (KIND + BOMB, "with its aliases expanded, the file is past the limit of 1,000,000 values"),
    "values": (KIND + "x-a: [" + "1," * 2_100_000, "past the limit of 1,000,000 values"),
    "nesting": (KIND + "lines: " + "[" * 60 + "]" * 60, "nests deeper than the limit of 50"),
    "cycle": (KIND + "lines: &a [*a]", "this alias has no complete anchor before it"),
    "python": (KIND + "lines: !!python/object/apply:os.mkdir [made]", "YAML tags are not allowed"),
    "documents": (f"---\n{KIND}lines: [{{id: a}}]\n" * 1001, "past the limit of 1,000 documents"),
    "parts": (KIND + LAYERS + f"lines: [{'{id: a}, ' * 900}]", "past the limit of 4,000,000 parts"),
    "scalar": (KIND + "title: " + "x" * 40_000, "longer than the limit of 32,767 characters"),
    "size": ("#" * (limits.DOCUMENT_BYTES + 1), "larger than the limit of 10 MB"),
    "binary": ("\0\1\2" * 100, "this is not a text file"),
    "control": (KIND + "title: \x07", "the text holds a control character"),
    "empty": ("", "the file is empty"),
}
HEAD = "ruleset: r\nextends: iso-15665:2003\n"
RULE = "rules: [{{id: x, title: x, clause: 1, level: shall, for: line, require: '{}'}}]\n"
DOUBLING = "".join(f"  f{n}: {{formula: f{n - 1} + f{n - 1}}}\n" for n in range(1, 40))
RULESETS = {
    "depth": (HEAD + RULE.format("(" * 99 + "true" + ")" * 99), "nests deeper than the limit of 60"),
    "length": (HEAD + RULE.format("1" * 5001), "longer than the limit of 5000 characters"),
    "work": (f"{HEAD}functions:\n  f0: {{formula: 1}}\n{DOUBLING}", "past the limit of work or of nesting"),
    "python": (HEAD + RULE.format('__import__("os")'), "unknown function '__import__'"),
    "cycle": ("ruleset: r\nextends: r.yaml\n", "'extends' goes round in a circle"),
    "escape": (HEAD + "include: [../other.yaml]\n", "in the ruleset's folder or below"),
}
PAGE = "What one tab of [the page](page.md) is given, and what it takes from its folder"
# The row of docs/limits.md that states each limit, and the words round its figure.
STATED = {
    "DOCUMENT_BYTES": ("A YAML or JSON file", "{} MB"),
    "PICTURE_BYTES": ("A picture for a report", "{} MB"),
    "MODEL_BYTES": ("A PCF file", "{} MB"),
    "MODEL_REFERENCE_CHARACTERS": ("A PCF file", "{} characters in a pipeline's reference"),
    "MODEL_COMPONENTS": ("The models of a project", "{} components"),
    "PATTERN_CHARACTERS": ("The pattern `line_id`", "{} characters"),
    "PATTERN_SECONDS": ("The pattern `line_id`", "{} seconds to match all references"),
    "YAML_NODES": ("A YAML or JSON file", "{} values with aliases expanded"),
    "NESTING": ("A YAML or JSON file", "{} levels"),
    "DOCUMENTS_A_FILE": ("A YAML or JSON file", "{} documents"),
    "TABLE_BYTES": ("A text table", "{} MB"),
    "TABLE_CELLS": ("A text table", "{} cells"),
    "WORKBOOK_BYTES": ("A workbook", "{} MB"),
    "WORKBOOK_EXPANDED_BYTES": ("A workbook", "{} MB unpacked"),
    "WORKBOOK_CELLS": ("A workbook", "{} cells"),
    "WORKBOOK_READER_BYTES": ("A workbook", "{} MB of memory to read it"),
    "ROWS": ("Any table", "{} rows"),
    "COLUMNS": ("Any table", "{} columns"),
    "SPECTRUM_FILE_BYTES": ("A spectrum file", "{} MB"),
    "CELL_CHARACTERS": ("A cell or a scalar", "{} characters"),
    "QUANTITY_CHARACTERS": ("A cell or a scalar", "{} for a quantity"),
    "PARTS": ("The parts in one list, over all subjects", "{}"),
    "EXPRESSION_CHARACTERS": ("An expression", "{} characters"),
    "EXPRESSION_DEPTH": ("An expression", "{} levels"),
    "EVALUATION_DEPTH": ("An expression", "{} with all that it uses"),
    "EXPRESSION_COST": ("An expression", "{} operations"),
    "LOOP_ITEMS": ("An expression", "{} items in a loop"),
    "EXTENDS_CHAIN": ("A chain of `extends`", "{} rulesets"),
    "PAGE_FILES": (PAGE, "{} files"),
    "PAGE_BYTES": (PAGE, "{} MB"),
}


@pytest.mark.parametrize("case", DOCUMENTS)
def test_a_document_past_a_limit_is_refused_briefly(write, case):
    text, words = DOCUMENTS[case]
    result = checker.check(write("a.yaml", text))
    (message,) = errors(result)
    assert message.startswith("a.yaml")
    assert words in message
    assert len(message) < 150
    assert result.exit_status == 2
    assert result.subjects == ()
    assert os.listdir() == ["a.yaml"]  # noqa: PTH208


@pytest.mark.parametrize("case", RULESETS)
def test_a_ruleset_past_a_limit_is_refused(write, case):
    text, words = RULESETS[case]
    (message,) = errors(checker.check_data(spec({}), write("r.yaml", text)))
    assert message.startswith("r.yaml:")
    assert words in message


def test_a_long_chain_of_rulesets_is_refused(write):
    for number in range(12):
        write(f"{number}.yaml", f"ruleset: r{number}\nextends: {number + 1}.yaml")
    assert errors(checker.check_data(spec({}), "0.yaml")) == [
        "9.yaml:2:10: 'extends' is chained past the limit of 10 rulesets"
    ]


@pytest.mark.parametrize("content", ["SECRET: SECRET\n", "SECRET: [SECRET\n", "kind: insertion-loss-test\nSECRET: 1\n"])
def test_a_file_that_a_stranger_names_is_never_echoed(write, content):
    write("private.yaml", content)
    write("rules.yaml", HEAD + "include: [private.yaml]")
    results = [checked(line) for line in ({"tested": "private.yaml"}, {"noise": {"spectrum": "private.yaml"}})]
    results += [checked({}, standard=name) for name in ("private.yaml", "rules.yaml")]
    write("acoustilint.yaml", "systems: [private.yaml]")
    results.append(checker.check(write("a.yaml", spec_text({}))))
    for result in results:
        assert result.exit_status == 2
        assert "SECRET" not in repr(result)


@pytest.mark.parametrize(
    "address", ["https://example.invalid/a.csv", "//server.invalid/a.csv", "\\\\server.invalid\\a.csv"]
)
def test_a_network_address_is_refused(address):
    assert "not a network address" in errors(checked({"noise": {"spectrum": address}}))[0]


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is set as on Linux")
def test_a_refusal_comes_under_a_memory_cap(write):
    write("a.yaml", DOCUMENTS["aliases"][0])
    command = ["sh", "-c", 'ulimit -v 2000000; exec "$0" -m checker check a.yaml', sys.executable]
    done = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(ROOT)}, check=False
    )
    assert done.returncode == 2
    assert done.stderr == ""


@pytest.mark.parametrize("name", [name for name in dir(limits) if name.isupper() and name != "MEGABYTE"])
def test_the_manual_states_each_limit_in_its_own_row(name):
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"^\| (.+?) \| (.+) \|$", page, re.MULTILINE))
    row, words = STATED[name]
    figure = getattr(limits, name) // limits.MEGABYTE if name.endswith("BYTES") else getattr(limits, name)
    assert words.format(f"{figure:,}") in re.split("; |, or ", rows[row])
