"""The error of text that is not the quantity it should be."""

from typing import Literal

Code = Literal["no-unit", "misspelt-unit", "no-designation", "two-readings", "implausible", "unreadable"]


class NotationError(ValueError):
    """The message says what is wrong and how to write it; the caller adds the place."""

    def __init__(self, message: str, code: Code = "unreadable") -> None:
        super().__init__(message)
        self.code = code
