"""What the user can do on the page. An action may raise InputError to refuse, and may name the screen to go to."""

from collections.abc import Callable

from checker.web.worker.actions import columns, files, forms, saving, waivers

_ALL: tuple[Callable[..., dict[str, str] | None], ...] = (
    *(files.drop, files.choose, files.open_project, files.open_specimen, files.use, files.remove),
    *(files.drop_earlier, files.restore_project, files.dismiss),
    *(columns.use_column, columns.set_column, columns.set_codes, columns.skip_rows, columns.ignore_sheet),
    *(forms.put, forms.put_spectrum, forms.attach, forms.add_item, forms.remove_item, forms.add_system),
    *(forms.new_document, forms.remember, forms.attach_input),
    waivers.waive,
    saving.save,
)
ACTIONS = {action.__name__: action for action in _ALL}
