"""The error of text that is not the quantity it should be."""


class NotationError(ValueError):
    """The message says what is wrong and how to write it; the caller adds the place."""
