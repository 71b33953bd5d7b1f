"""A message that sends its reader to the project file is made to name the screen that does the same."""

from checker.sources.wording import sentence

# The longer of two that overlap comes first.
_ON_THE_PAGE = {
    "put it in the header, or set it under 'columns' in acoustilint.yaml": "choose it under Columns",
    "set 'decimal_separator' in acoustilint.yaml": "choose the decimal separator under Columns",
    ", or under 'id_columns' if the id is in parts": "",
    "under 'columns' in acoustilint.yaml": "under Columns",
    "under 'columns'": "under Columns",
    "list the sheet under 'ignore_sheets'": "leave the sheet out under Columns",
    "leave the file out with 'files'": "set the file aside under Files",
    "add 'optional: true'": "say under Columns that a sheet may lack it",
}


def for_the_page(message: str) -> str:
    for written, shown in _ON_THE_PAGE.items():
        message = message.replace(written, shown)
    return sentence(message)
