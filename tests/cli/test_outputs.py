import pytest

from tests.samples import row, table


@pytest.mark.parametrize(
    ("name", "complaint"),
    [
        ("b.csv", "'b.csv' must end in .txt, .json or .xlsx"),
        ("b.html", "this command writes text, json or xlsx, not html"),
    ],
)
def test_a_file_is_not_given_another_format_than_its_name_promises(run, write, folder, name, complaint):
    write("a.csv", table(row("L-1")))
    outcome = run("takeoff", "a.csv", "--output", name)
    assert outcome.status == 2
    assert complaint in outcome.err
    assert not (folder / name).exists()


def test_a_check_writes_text_to_a_file_of_any_other_name(run, write, folder):
    write("a.csv", table(row("L-1")))
    run("check", "a.csv", "--output", "report.out")
    assert "PASS against" in (folder / "report.out").read_text(encoding="utf-8")
