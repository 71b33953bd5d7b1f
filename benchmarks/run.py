"""Time whole processes side by side, and check that the verdicts agree. Exits with 1 if a ratio does not hold."""

import argparse
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TypeVar

import inputs
import models
import planning
import revisions
from timing import HEADER, Command, compared, side_by_side

T = TypeVar("T")

_PROGRAMS = Path(sys.executable).parent


def acoustilint(*arguments: str | Path) -> Command:
    return [_PROGRAMS / "acoustilint", *arguments]


def check(path: Path, *flags: str | Path) -> Command:
    return acoustilint("check", path, *flags)


def peer(script: str, *arguments: str | Path) -> Command:
    return [sys.executable, Path(__file__).with_name(script), *arguments]


def apart(function: Callable[..., T], *arguments: object) -> T:
    """Call it in another process. A child's peak memory starts from its parent's, so this one must stay small."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(function, *arguments).result()


def failing(path: Path) -> set[str]:
    report = json.loads(subprocess.run(check(path, "--format", "json"), capture_output=True, check=False).stdout)
    return {subject["id"] for subject in report["subjects"] if subject["verdict"] != "pass"}


def printed_by(command: Command) -> set[str]:
    return {*subprocess.run(command, capture_output=True, check=True, text=True).stdout.split()}


def require_agreement(expected: set[str], *others: set[str]) -> None:
    if not expected or any(other != expected for other in others):
        sys.exit("the verdicts disagree")


def expected_failures(folder: Path, lines: int) -> set[str]:
    """By zen-engine. Every format has the same lines."""
    return printed_by(peer("zen_peer.py", apart(inputs.write_csv, folder / "expected.csv", lines)))


def lists(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    table = apart(inputs.write_csv, folder / "lines.csv", lines)
    zen, polars = peer("zen_peer.py", table), peer("polars_peer.py", table)
    require_agreement(printed_by(zen), printed_by(polars), apart(failing, table))
    ours, by_zen, by_polars, as_json = side_by_side(
        [check(table), zen, polars, check(table, "--format", "json")], 3 * rounds
    )
    yield compared(f"{lines:,} lines of CSV", ours, "zen-engine", by_zen, 0.5, "processor")
    yield compared("The same", ours, "Polars", by_polars)
    yield compared("The same as JSON", as_json, "our text report", ours, 4)


def long_lists(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    table = apart(inputs.write_csv, folder / "lines.csv", lines)
    large = apart(inputs.write_csv, folder / "large.csv", 10 * lines)
    ours, text, as_json = side_by_side([check(table), check(large), check(large, "--format", "json")], rounds)
    yield compared(f"{10 * lines:,} lines of CSV", text, f"our {lines:,}", ours, 10)
    yield compared("The same as JSON", as_json, "our text report", text)


def workbooks(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    for rows in (lines // 5, lines):
        book, marked = apart(inputs.write_workbook, folder / f"{rows}.xlsx", rows), folder / "marked.xlsx"
        commands = [check(book), check(book, "-o", marked), check(book, "-o", folder / "report.html")]
        text, as_workbook, as_html = side_by_side(commands, rounds)
        require_agreement(expected_failures(folder, rows), apart(failing, book), apart(failing, marked))
        yield compared(f"A marked workbook of {rows:,} rows", as_workbook, "our text report", text, 3)
        yield compared("The same as HTML", as_html, "our text report", text, 2 if rows == lines else 0)
    book = apart(inputs.write_faulty_workbook, folder / "faulty.xlsx", lines)
    text, as_workbook = side_by_side([check(book), check(book, "-o", marked)], rounds)
    yield compared(f"A marked workbook of {lines:,} rows, all with findings", as_workbook, "our text report", text, 3)


def documents(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    schema, empty = folder / "schema.json", folder / "empty-cache"
    schema.write_text('{"type": "object"}')
    jsonschema: Command = [_PROGRAMS / "check-jsonschema", "--schemafile", schema]
    small = apart(inputs.write_yaml, folder / "small.yaml", 25)
    commands = [check(small), ["env", f"ACOUSTILINT_CACHE={empty}", *check(small)], [*jsonschema, small]]
    warm, cold, theirs = side_by_side(commands, 3 * rounds, lambda: shutil.rmtree(empty, ignore_errors=True))
    yield compared("25 lines of YAML", warm, "check-jsonschema", theirs, 1)
    yield compared("The same with an empty cache", cold, "check-jsonschema", theirs, 2)
    long = apart(inputs.write_yaml, folder / "long.yaml", lines // 10)
    require_agreement(expected_failures(folder, lines // 10), apart(failing, long))
    ours, theirs = side_by_side([check(long), [*jsonschema, long]], 1)
    yield compared(f"{lines // 10:,} lines of YAML", ours, "check-jsonschema", theirs)


def diffs(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    old = apart(inputs.write_csv, folder / "lines.csv", lines)
    new = apart(revisions.write_revision, folder / "revised.csv", lines, 0.02)
    checked, compared_by_us = side_by_side([check(old), acoustilint("diff", old, new)], rounds)
    yield compared(f"`diff` of {lines:,} lines, 2 % changed", compared_by_us, "our check", checked)


def designs(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    plant = apart(planning.write_plant, folder / "plant", lines // 10, 50)
    commands = [check(plant), acoustilint("design", plant), acoustilint("design", plant, "--max-systems", "4")]
    checked, designed, with_few = side_by_side(commands, rounds)
    yield compared(f"`design` of {lines // 10:,} lines with 50 systems", designed, "our check", checked, 10)
    yield compared("The same with `--max-systems 4`", with_few, "our check", checked)


def piping_models(folder: Path, lines: int, rounds: int) -> Iterator[bool]:
    few, many, files = folder / "few-models", folder / "many-models", max(lines // 200, 50)
    require_agreement(apart(models.write_models, few, files), apart(failing, few))
    apart(models.write_models, many, 10 * files)
    of_few, of_many = side_by_side([check(few), check(many)], min(rounds, 3))
    yield compared(f"{10 * files:,} PCF files of {models.COMPONENTS} components", of_many, f"our {files:,}", of_few, 12)


GROUPS = {group.__name__: group for group in (lists, long_lists, workbooks, documents, diffs, designs, piping_models)}


def main(folder: Path, groups: list[str], *, trial: bool) -> int:
    os.environ["ACOUSTILINT_CACHE"] = str(folder / "cache")
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print(HEADER)
    lines, rounds = (1_000, 1) if trial else (100_000, 5)
    held = [holds for name in groups for holds in GROUPS[name](folder, lines, rounds)]
    print("\nAll agree on the lines that fail.")
    return int(not trial and not all(held))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=GROUPS, help="run this group; may be repeated")
    parser.add_argument("--trial", action="store_true", help="only see that it runs, on small inputs")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch), arguments.only or list(GROUPS), trial=arguments.trial))
