"""YAML and JSON as people type them and as Windows programs save them."""

import json
from pathlib import Path

import pytest

import checker
from checker.sources.problems import InputError
from checker.sources.trees import to_data
from checker.sources.yaml_files import parse_documents
from tests.samples import errors, spec, spec_text, verdicts


def problem_of(text, name="a.yaml"):
    with pytest.raises(InputError) as caught:
        list(parse_documents(text, name))
    return caught.value.problems[0]


@pytest.mark.parametrize("path", [r"C:\Users\me\a.csv", r"P:\data\a.csv", r"lists\*.csv", r"a\xy.csv", "P:\\tests\\"])
def test_a_path_in_double_quotes(path):
    problem = problem_of(f'title: "Étude"\nfiles: "{path}"\nruleset: "site.yaml"\n')
    assert "write a path with /, as in C:/Users/me, or in single quotes" in problem.message
    assert problem.location.line == 2


def test_a_path_in_json():
    assert "or double each \\" in problem_of(r'{"file": "C:\Users\a.csv"}', "a.json").message


def test_a_path_whose_backslashes_happen_to_be_escapes(write):
    write("acoustilint.yaml", r'files: ["lists\new\test.csv"]')
    (error,) = errors(checker.check("."))
    assert error.startswith("acoustilint.yaml:1:9: ")
    assert "a backslash starts an escape, so write the path with /" in error


@pytest.mark.parametrize("value", ["?", "? # ask", "{width: ?}", "{125: ?, 250: 3}", "[?, 1]", "[1, ?]", "[?]"])
def test_a_bare_question_mark(value):
    problem = problem_of(f"id: a\nseal: {value}\nclass: A\n")
    assert 'write TBC, or "?" in double quotes' in problem.message
    assert problem.location.line == 2


def test_a_question_mark_in_quotes_is_not_known_yet(write):
    path = write("a.yaml", spec_text({"seal": {"width": "MARK"}}).replace("MARK", '"?"'))
    assert verdicts(checker.check(path)) == {"L1": "incomplete"}


def test_a_pattern_without_quotes():
    assert 'needs quotes, as in "*.csv"' in problem_of("files: [*.csv]").message


@pytest.mark.parametrize("text", ['a: "open\nb: 1', "a: [1, 2\nb: 3", 'a: "6\\""\nb: c: d', "a: 1\n\tb: 2"])
def test_other_syntax_errors_get_no_such_advice(text):
    message = problem_of(text).message
    assert "backslash" not in message
    assert "TBC" not in message


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("L1", "cp1252"),
        ("Kühlwasser–Süd", "cp1252"),
        ("Rückführung", "cp850"),
        ("Potrubí chladicí věže", "cp1250"),
        ("Трубопровод пара", "cp1251"),
        ("压缩机出口管线", "gbk"),
        ("圧縮機の吐出配管", "cp932"),
    ],
)
def test_a_code_page(folder, name, encoding):
    unit = "kg/m²" if encoding in ("cp1252", "cp850") else "kg/m2"
    text = spec_text({"id": name, "cladding": {"thickness": None, "mass_per_area": f"2 {unit}"}})
    Path("a.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert verdicts(checker.check(".")) == {name: "fail"}


@pytest.mark.parametrize("value", ["{a: 2 kg/m²}", "{a: 45 µm}", "[1½, 80 °C]", "{a: 45 kPa·s/m², b: 1 MN/m³}", "¾"])
def test_a_lone_sign_in_the_western_code_page_is_read_as_it_was_typed(folder, value):
    from checker.sources.yaml_files import read_text

    Path("a.yaml").write_bytes(f"x: {value}\n".encode("cp1252"))
    assert read_text(Path("a.yaml")) == f"x: {value}\n"


def test_a_stray_byte_in_utf8_is_an_error_with_its_line(folder):
    Path("a.yaml").write_bytes("kind: insulation-spec\n# Kühlwasser Süd, Rückführung\n".encode() + b"# \xfc\n")
    assert errors(checker.check("a.yaml"))[0].startswith("a.yaml:3: this line is not in the same encoding")


@pytest.mark.parametrize("gap", ["\n", "\r\n  ", " \n\n\t"])
def test_json_with_a_line_break_before_a_colon(gap):
    data = {"a": {"b": 'say \\"x":', "c:": ["d", {"e": "\\"}]}, "f": "g"}
    (document,) = parse_documents(json.dumps(data, separators=(",", f"{gap}:")), "a.json")
    assert to_data(document) == data


def test_such_json_keeps_its_places(write):
    text = json.dumps(spec({"seal": {"width": "40 mm"}}), indent=1, separators=(",", "\n : "))
    place = checker.check(write("a.json", text)).findings[0].location
    assert text.splitlines()[place.line - 1][place.column - 1 :] == '"40 mm"'
