"""Time whole processes side by side, and check that the verdicts agree. Exits with 1 if a ratio does not hold."""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import inputs

_PROGRAMS = Path(sys.executable).parent
_MEMORY_LIMIT_MB = 2000

Command = list[str | Path]


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float


def once(command: Command) -> Timing:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"{command} ended with {process.returncode}")
    return Timing(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def side_by_side(commands: list[Command], rounds: int) -> list[Timing]:
    """The median time and the peak memory of each. They take turns, after a round that warms every cache."""
    results = [[once(command) for command in commands] for _ in range(rounds + 1)][1:]
    return [
        Timing(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))
        for runs in zip(*results, strict=True)
    ]


def check(path: Path, *flags: str) -> Command:
    return [_PROGRAMS / "acoustilint", "check", path, *flags]


def failing(path: Path) -> set[str]:
    report = json.loads(subprocess.run(check(path, "--format", "json"), capture_output=True, check=False).stdout)
    return {subject["id"] for subject in report["subjects"] if subject["verdict"] != "pass"}


def compared(work: str, ours: Timing, peer: str, theirs: Timing, most: float) -> bool:
    ratio = ours.seconds / theirs.seconds
    figures = f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB | {peer}, {theirs.seconds:.2f} s | {ratio:.2f}"
    print(f"| {work} | {figures} | {most or ''} |", flush=True)
    return not most or (ratio <= most and ours.megabytes < _MEMORY_LIMIT_MB)


def agreed_failures(zen: Command, table: Path, workbook: Path, long: Path, long_lines: int) -> int:
    expected = {*subprocess.run(zen, capture_output=True, check=True, text=True).stdout.split()}
    in_long = {name for name in expected if int(name[-7:]) < long_lines}
    if not expected or (failing(table), failing(workbook), failing(long)) != (expected, expected, in_long):
        sys.exit("the verdicts disagree")
    return len(expected)


def main(folder: Path, *, trial: bool) -> int:
    lines, rounds = (1_000, 1) if trial else (100_000, 7)
    os.environ["ACOUSTILINT_CACHE"] = str(folder / "cache")
    schema = folder / "schema.json"
    schema.write_text('{"type": "object"}')
    jsonschema: Command = [_PROGRAMS / "check-jsonschema", "--schemafile", schema]
    # A child's peak memory starts from its parent's, so this process must stay small.
    with ProcessPoolExecutor(1) as pool:
        table, large = pool.map(inputs.write_csv, [folder / "100k.csv", folder / "1m.csv"], [lines, 10 * lines])
        small, long = pool.map(inputs.write_yaml, [folder / "25.yaml", folder / "10k.yaml"], [25, lines // 10])
        workbook = pool.submit(inputs.write_workbook, folder / "100k.xlsx", lines).result()
        zen: Command = [sys.executable, Path(__file__).with_name("zen_peer.py"), table]
        failures = pool.submit(agreed_failures, zen, table, workbook, long, lines // 10).result()
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    print(f"All agree on the {failures:,} lines of {lines:,} that fail.\n")
    print("| Work | acoustilint | Peer | Ratio | Must be at most |\n|---|---|---|---|---|")
    commands = [check(table), zen, [*zen, "--compiled"], check(large), check(workbook)]
    ours, theirs, compiled, million, book = side_by_side(commands, rounds)
    held = [compared(f"{lines:,} lines of CSV", ours, "zen-engine", theirs, 0.5)]
    compared("The same", ours, "zen-engine, compiled", compiled, 0)
    held.append(compared(f"{10 * lines:,} lines of CSV", million, f"our {lines:,}", ours, 12))
    compared(f"{lines:,} rows of XLSX", book, "our CSV", ours, 0)
    cold: Command = ["env", f"ACOUSTILINT_CACHE={os.devnull}", *check(small)]
    ours, theirs, uncached = side_by_side([check(small), [*jsonschema, small], cold], 2 * rounds + 1)
    held.append(compared("25 lines of YAML", ours, "check-jsonschema", theirs, 1.5))
    compared("The same with no cache", uncached, "check-jsonschema", theirs, 0)
    ours, theirs = side_by_side([check(long), [*jsonschema, long]], min(rounds, 3))
    compared(f"{lines // 10:,} lines of YAML", ours, "check-jsonschema", theirs, 0)
    return int(not trial and not all(held))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trial", action="store_true", help="only see that it runs, on small inputs")
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch), trial=parser.parse_args().trial))
