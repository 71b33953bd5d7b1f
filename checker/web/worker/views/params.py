"""What a screen's address says. Anyone can type into it, so nothing in it is an error."""


def number(params: dict[str, str], name: str, default: int = 0) -> int:
    text = params.get(name, "").strip()
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 10 else default
