"""Fill in a field of the project file or of a document, or a form that changes no file."""

from checker.authoring.field_values import spectrum_value, with_unit
from checker.authoring.yaml_editing import Steps, as_list, as_mapping, value_at
from checker.sources.problems import input_error
from checker.sources.wording import quoted
from checker.web.worker.actions.files import stored
from checker.web.worker.snapshot import PROJECT_FILE
from checker.web.worker.workspace import Workspace


def put(
    workspace: Workspace, steps: Steps, text: str = "", unit: str = "", file: str = PROJECT_FILE, within: Steps = ()
) -> None:
    """A system that the field is `within` stays, even if that was its last value."""
    workspace.put(steps, with_unit(text, unit), file)
    if len(within) > 1 and value_at(workspace.data(file), within) is None:
        workspace.put(within, {}, file)


def put_spectrum(
    workspace: Workspace, file: str, steps: Steps, bands: list[float], single: str, text: str, **details: str
) -> None:
    workspace.put(steps, spectrum_value(text, details, tuple(bands), single), file)


def attach(workspace: Workspace, file: str, steps: Steps, uploads: list[str]) -> None:
    """Files that were dropped onto a field. In a list, those after the first are added at its end."""
    *owner, last = steps
    if len(uploads) > 1 and not isinstance(last, int):
        raise input_error("this field takes one file", code="usage")
    first, *others = ("../" * file.count("/") + name for name in stored(workspace, uploads))
    workspace.put(steps, first, file)
    if others:
        workspace.put(owner, [*as_list(value_at(workspace.data(file), owner)), *others], file)


def add_item(workspace: Workspace, file: str, steps: Steps, with_id: bool) -> None:
    items = as_list(value_at(workspace.data(file), steps))
    taken = {as_mapping(item).get("id") for item in items}
    name = next(str(number) for number in range(len(items) + 1, 2 * len(items) + 2) if str(number) not in taken)
    workspace.put(steps, [*items, {"id": name} if with_id else {}], file)


def remove_item(workspace: Workspace, steps: Steps, file: str = PROJECT_FILE) -> None:
    workspace.put(steps, None, file)


def add_system(workspace: Workspace, file: str, section: str, name: str) -> dict[str, str]:
    if not (name := name.strip()):
        raise input_error("give it a name, as the list has it", code="usage")
    if name in as_mapping(workspace.data(file).get(section)):
        raise input_error(f"{quoted(name)} is there already", code="usage")
    workspace.put([section, name], {}, file)
    return {"view": "defaults", "system": name}


def new_document(workspace: Workspace, kind: str) -> dict[str, str]:
    """It starts empty, since an example's value that was left standing could earn a pass."""
    declared = workspace.snapshot.contents.kinds[kind][1]
    files = (f"{kind}{f'-{number}' if number > 1 else ''}.yaml" for number in range(1, 10_000))
    file = next(name for name in files if not workspace.path(name).exists())
    listed = as_list(workspace.data().get("files"))
    workspace.write({"kind": kind} | ({declared.collection: [{"id": "1"}]} if declared.collection else {}), file)
    workspace.put(["files"], [*listed, file])
    return {"view": "document", "file": file}


def remember(workspace: Workspace, form: str, **inputs: str) -> None:
    workspace.state.inputs.setdefault(form, {}).update(inputs)
    workspace.save_state()


def attach_input(workspace: Workspace, form: str, name: str, uploads: list[str]) -> None:
    if len(uploads) > 1:
        raise input_error("this field takes one file", code="usage")
    remember(workspace, form, **{name: stored(workspace, uploads)[0]})
