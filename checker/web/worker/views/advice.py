"""A message that sends its reader to the project file is made to name the screen that does the same."""

import re

from checker.sources.wording import sentence

# These quote the lines of YAML to write.
_WITH_LINES = {
    r"keep one, with a line such as '[^']*' under 'columns'": "choose another field for all but one, or ignore them",
    r"under 'columns' in acoustilint\.yaml, write `.*`": "say under Columns what it holds, or ignore it",
    r"write `.*` or `.*` under 'columns'( in acoustilint\.yaml)?": "say under Columns what it holds, or ignore it",
    r"write `.*: ignore` under 'columns' in acoustilint\.yaml": "ignore the column under Columns",
}
# The longer of two that overlap comes first.
_ON_THE_PAGE = {
    "put it in the header, or set it under 'columns' in acoustilint.yaml": "choose it under Columns",
    "set 'decimal_separator' in acoustilint.yaml": "choose the decimal separator under Columns",
    "give it 'codes', or 'ignore' it, under 'columns'": "say under Columns what its codes mean, or ignore it",
    "the one that 'columns' sets": "the one that is chosen under Columns",
    "state the project's 'encoding'": "choose its letters under Columns",
    ", or under 'id_columns' if the id is in parts": "",
    "under 'columns' in acoustilint.yaml": "under Columns",
    "under 'columns'": "under Columns",
    "list the sheet under 'ignore_sheets'": "leave the sheet out under Columns",
    "leave the file out with 'files'": "set the file aside under Files",
    "add 'optional: true'": "say under Columns that a sheet may lack it",
}


def for_the_page(message: str) -> str:
    for pattern, shown in _WITH_LINES.items():
        message = re.sub(pattern, shown, message)
    for written, shown in _ON_THE_PAGE.items():
        message = message.replace(written, shown)
    return sentence(message)
