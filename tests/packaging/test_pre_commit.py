"""The hook under the real pre-commit, configured as the manual says. All data here is synthetic."""

import shutil
import sys

import pytest

from tests.manual import blocks
from tests.samples import ROOT, row, table

pytestmark = pytest.mark.packaging


def test_a_teams_commits(call, repository, tmp_path):
    team = tmp_path / "team"
    call("git", "init", "-q", team)
    revision = call("git", "rev-parse", "HEAD", cwd=repository).strip()
    config = blocks(ROOT / "docs/teams.md", "yaml")[0].replace("ADDRESS", str(repository))
    (team / ".pre-commit-config.yaml").write_text(config.replace("COMMIT", f'"{revision}"'))
    call(sys.executable, "-m", "pre_commit", "install", cwd=team)

    def commit(status):
        call("git", "add", "--all", cwd=team)
        output = call("git", "commit", "-m", "Change", cwd=team, status=status)
        call("git", "reset", "-q", "--hard", cwd=team)
        return output

    (team / "deployment.yaml").write_text("kind: Deployment\nreplicas: 2\n")
    (team / "costs.csv").write_text("id,item,cost\n1,pump,200\n")
    assert "Passed" in commit(0)

    shutil.copy(ROOT / "specimens/pump-station/lines.yaml", team)
    shutil.copytree(ROOT / "specimens/insertion-loss-lab", team / "lab")
    assert "Passed" in commit(0)

    (team / "lines.yaml").write_text((team / "lines.yaml").read_text() + "  - {id: [\n")
    assert "lines.yaml:" in commit(1)

    shutil.copy(team / "lab/bare.csv", team / "lab/insulated.csv")
    assert "lab/specification.yaml" in commit(1)

    (team / "lab/bare.csv").unlink()
    assert "bare.csv" in commit(1)

    (team / "-notes.yaml").write_text("to do: nothing\n")
    (team / "costs.csv").write_text('id,item,cost\n1,"pump,200\n')
    assert "Passed" in commit(0)

    (team / "plant").mkdir()
    (team / "plant/acoustilint.yaml").write_text("files: [a.csv, B.CSV]\n")
    for name in "ab":
        (team / f"plant/{name}.csv").write_text(table(row(name)))
    assert "Passed" in commit(0)

    (team / "plant/b.csv").unlink()
    assert "B.CSV" in commit(1)

    call("git", "rm", "-q", "plant/b.csv", cwd=team)
    call("git", "commit", "-qm", "Past the hook", "--no-verify", cwd=team)
    refs = ["--from-ref", "HEAD~1", "--to-ref", "HEAD"]
    assert "B.CSV" in call(sys.executable, "-m", "pre_commit", "run", *refs, cwd=team, status=1)
