"""Say what a column holds."""

from checker.authoring import column_mapping
from checker.authoring.sheet_previews import MARKS_ROWS
from checker.authoring.yaml_editing import as_list
from checker.sources.problems import input_error
from checker.web.worker.workspace import Workspace


def use_column(workspace: Workspace, key: str, use: str, unit: str = "") -> dict[str, str] | None:
    workspace.write(column_mapping.with_use(workspace.data(), key, use, unit))
    # The project file cannot say that a column marks rows before it says which.
    return {"marks": key} if use == MARKS_ROWS else None


def set_column(workspace: Workspace, key: str, use: str, setting: str, value: str = "") -> None:
    _require_use(workspace, key, use)
    workspace.write(column_mapping.with_setting(workspace.data(), key, use, setting, value))


def set_codes(workspace: Workspace, key: str, use: str, cells: list[str], meaning: str | list[str]) -> None:
    _require_use(workspace, key, use)
    meanings = dict(zip(cells, as_list(meaning), strict=True))
    workspace.write(column_mapping.with_codes(workspace.data(), key, use, meanings))


def _require_use(workspace: Workspace, key: str, use: str) -> None:
    """The list may have been used just after another field was chosen, and before the page had caught up."""
    if column_mapping.mapping_of(workspace.data(), key).get("field", use) != use:
        raise input_error("the column now holds another field; choose again", code="usage")


def skip_rows(workspace: Workspace, key: str, cell: str | list[str] | None = None) -> None:
    workspace.put([MARKS_ROWS, key], as_list(cell) or None)


def ignore_sheet(workspace: Workspace, sheet: str, ignored: str = "") -> None:
    others = [name for name in as_list(workspace.data().get("ignore_sheets")) if name != sheet]
    workspace.put(["ignore_sheets"], [*others, sheet] if ignored else others or None)
