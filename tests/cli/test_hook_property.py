"""Whenever a change makes the full check worse, the hook reports what is new. The repository is synthetic."""

import random
from functools import cache
from pathlib import Path

import pytest

import checker
from checker.rulesets import sources
from tests.samples import row, spec_text, table
from tests.systems import commit_all, git, needs_git

pytestmark = needs_git

RULES = ("seal-width", "porous-thickness", "no-rigid-spacers", "*insertion-loss*")
BANDS = (125, 250, 500, 1000, 2000, 4000, 8000)
FAILING = {"seal": {"width": "40 mm"}}
THICKER = "tables: {constructions: {rows: {A: {thickness: 60}}}}"
WAIVER = "waivers: [{rule: seal-width, subjects: [waived], reason: Agreed}]"
PLANT = "files: [A.csv, 'Units\\*.yaml', extra, ../shared/c.csv, inner/d.csv]\nsystems: [.config/systems.yaml]\n"
PLANT += "ruleset: ../rules\nbaseline: known.json\n"


def spectrum(loss):
    return "".join(f"{band},{loss}\n" for band in BANDS)


def line_with_test(name, file):
    return spec_text({"id": name, "tested": {"outside_diameter": "168.3 mm", "insertion_loss": file}})


def lists(name):
    return [table(row(name)), table(row(name, width="40")), table(row(name, width="TBC")), table('"' + row(name))]


# Each file as it starts, or None if it is absent, and then what it may become.
FILES = {
    "plant/acoustilint.yaml": [PLANT + WAIVER, PLANT, "title: Plant"],
    "plant/a.csv": [*lists("a"), "item,price\nbolt,3\n"],
    "plant/units/B.YAML": [spec_text({"id": "b", "system": "s"}), spec_text({"id": "b", **FAILING})],
    "plant/units/-new.yaml": [None, spec_text({"id": "new", **FAILING}), "to do: nothing"],
    "plant/extra/waived.yaml": [spec_text({"id": "waived", **FAILING})],
    "plant/inner/d.csv": lists("d"),
    "plant/inner/acoustilint.yaml": [None, "files: [gone.csv]", "files: ['*.csv']\ndefaults: {spacers: rigid}"],
    "plant/draft.yaml": [spec_text({"id": "draft", **FAILING})],
    "plant/known.json": ['{"format": 1, "findings": []}'],
    "plant/.config/systems.yaml": ["systems: {s: {}}", "systems: {s: {spacers: rigid}}", "systems: {t: {}}"],
    "shared/c.csv": [*lists("c"), "item,price\nbolt,3\n"],
    "rules/ruleset.yaml": ["ruleset: site\nextends: ../base.yml", f"ruleset: site\nextends: ../base.yml\n{THICKER}"],
    "base.yml": ["ruleset: base\nextends: iso-15665:2003", f"ruleset: base\nextends: iso-15665:2003\n{THICKER}"],
    "alone.yaml": [line_with_test("alone", "data\\loss é.dat"), line_with_test("alone", "data/other.csv")],
    "data/loss é.dat": [spectrum(45), spectrum(1)],
    "data/wild.yaml": [line_with_test("wild", "Loss-*.csv")],
    "data/loss-1.csv": [spectrum(45), spectrum(1)],
    "data/loss-2.csv": [None, spectrum(1)],
    "acoustilint.yaml": [None, "defaults: {spacers: rigid}", "files: [plant/draft.yaml]"],
    "prices.csv": ["item,price\nbolt,3\n", 'item,price\n"bolt,3\n', lists("prices")[1]],
}
# None deletes the file.
EDITS = [
    (name, text) for name, (start, *others) in FILES.items() for text in (*others, "broken: [", None) if text != start
]


def put(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    if text is None:
        path.unlink(missing_ok=True)
    else:
        path.write_text(text, encoding="utf-8")


def faults(result):
    """All that keeps the exit status from 0, but for finding no design data, which the hook allows."""
    errors = {(one.location and Path(one.location.file).resolve(), one.code) for one in result.errors}
    findings = (one for one in result.findings if one.level == "shall" and one.outcome != "waived")
    return (errors - {(None, "nothing-checked")}) | {(one.subject, one.rule, one.outcome) for one in findings}


def check(paths, **options):
    """The rules that these changes can break are enough, and much quicker than all."""
    return checker.check(paths, select=RULES, **options)


def hook_on(edits, monkeypatch, *, between_refs):
    """Make the edits, and call the hook as pre-commit does, for a commit or for two refs."""
    old = git("rev-parse", "HEAD").strip()
    for name, text in edits:
        put(name, text)
    git("add", "--all")
    # As a checkout would, this leaves no empty folder.
    git("clean", "-d", "--force", "--quiet")
    names = git("diff", "--cached", "--name-only", "--diff-filter=ACMRT", "-z").split("\0")[:-1]
    with monkeypatch.context() as patch:
        if between_refs:
            patch.setenv("PRE_COMMIT_FROM_REF", old)
            patch.setenv("PRE_COMMIT_TO_REF", commit_all())
        return check(names, changed=True)


@pytest.fixture
def start(folder, monkeypatch):
    # To parse the shipped ruleset again for every check would take most of the time.
    monkeypatch.setattr(sources, "parse_mapping", cache(sources.parse_mapping))
    git("init", "--quiet")
    for name, (text, *_) in FILES.items():
        put(name, text)
    assert check(".").exit_status == 0
    return commit_all()


@pytest.mark.thorough
def test_each_single_change(start, monkeypatch):
    worse = 0
    for number, edit in enumerate(EDITS):
        hook = hook_on([edit], monkeypatch, between_refs=number % 2 == 0)
        if new := faults(check(".")):
            worse += 1
            assert new <= faults(hook), edit
            assert hook.exit_status != 0, edit
        git("reset", "--quiet", "--hard", start)
    assert worse > len(EDITS) / 2


@pytest.mark.parametrize("seed", range(2))
def test_a_run_of_commits(start, monkeypatch, seed):
    chance = random.Random(seed)
    repairs = [(name, texts[0]) for name, texts in FILES.items()]
    before = set()
    for _ in range(12):
        edits = chance.sample(repairs, 8) + chance.sample(EDITS, 2)
        hook = hook_on(edits, monkeypatch, between_refs=chance.random() < 0.5)
        after = faults(check("."))
        assert after - before <= faults(hook), edits
        before = after
        commit_all()
